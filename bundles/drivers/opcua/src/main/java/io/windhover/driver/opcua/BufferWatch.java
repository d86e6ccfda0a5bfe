package io.windhover.driver.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.windhover.acquisition.Backoff;
import io.windhover.acquisition.waveform.Feed;
import io.windhover.driver.opcua.Blocks.Update;
import io.windhover.driver.opcua.ControllerSettings.Buffered;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription.SubscriptionListener;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.jspecify.annotations.Nullable;

/**
 * Keeps exactly one subscription to a measurement's buffers. The server queues their changes, so a
 * short delay on either side loses nothing.
 */
final class BufferWatch implements Duty {
  private static final int QUEUED_BLOCKS = 10;
  private static final double KEEP_ALIVE_MILLIS = 1000;

  /** Well within the session's, so that none is left over when a new session is needed. */
  private static final Duration LIFETIME = Connection.SESSION_TIMEOUT.minusSeconds(10);

  /** After an outage the server sends its first messages into the dead connection. */
  private static final double KEEP_ALIVES_MISSED = 10;

  private final Buffered settings;
  private final Feed feed;
  private final List<String> nodes;
  private final Backoff backoff = Backoff.standard(Backoff.STEADY_CLOCK);
  private @Nullable Subscriber subscriber;
  private boolean wasInterrupted;

  BufferWatch(Buffered settings, Feed feed) {
    this.settings = settings;
    this.feed = feed;
    nodes = settings.nodes();
  }

  @Override
  public Duration interval() {
    return Duration.ofSeconds(1);
  }

  @Override
  public void attend(Connection connection) throws IOException {
    Subscriber current = subscriber;
    if (current != null
        && current.established
        && !current.lost
        && current.owner.equals(connection)) {
      current.blocks.settle();
      if (wasInterrupted && !settings.continuous()) {
        feed.rest();
      }
    } else if (backoff.remaining().isZero()) {
      if (current != null) {
        current.end(connection);
        feed.gap();
      }
      Subscriber fresh = new Subscriber(connection);
      subscriber = fresh;
      backoff.failed();
      List<NodeId> ids = connection.resolve(nodes);
      Optional<String> refusal = connection.call(() -> fresh.subscribe(ids));
      if (refusal.isPresent()) {
        fresh.end(connection);
        feed.explain(refusal.get());
      } else {
        fresh.established = true;
        backoff.succeeded();
      }
    }
    wasInterrupted = false;
  }

  @Override
  public void interrupted(String cause) {
    wasInterrupted = true;
    feed.explain(cause);
  }

  /** One subscription, from its creation to its loss. */
  private final class Subscriber implements SubscriptionListener {
    private final Connection owner;
    private final OpcUaSubscription subscription;
    private final Blocks blocks = new Blocks(settings, feed, Backoff.STEADY_CLOCK);
    private volatile List<OpcUaMonitoredItem> items = List.of();
    private volatile boolean lost;
    private boolean established;

    Subscriber(Connection owner) {
      this.owner = owner;
      double publishing = Math.min((double) settings.sampling().toMillis(), KEEP_ALIVE_MILLIS);
      subscription = new OpcUaSubscription(owner.client(), publishing);
      subscription.setTargetKeepAliveInterval(KEEP_ALIVE_MILLIS);
      subscription.setLifetimeCount(uint((long) (LIFETIME.toMillis() / publishing)));
      subscription.setWatchdogMultiplier(KEEP_ALIVES_MISSED);
    }

    /** Returns why the server refuses, if it does. */
    Optional<String> subscribe(List<NodeId> ids) {
      items = ids.stream().map(this::item).toList();
      subscription.setSubscriptionListener(this);
      try {
        subscription.create();
      } catch (UaException e) {
        return Optional.of("it refuses a subscription: " + Connection.name(e.getStatusCode()));
      }
      subscription.addMonitoredItems(items);
      subscription.createMonitoredItems();
      return IntStream.range(0, items.size())
          .filter(index -> !created(index).isGood())
          .mapToObj(index -> nodes.get(index) + " is " + Connection.name(created(index)))
          .findFirst();
    }

    private OpcUaMonitoredItem item(NodeId id) {
      OpcUaMonitoredItem item = OpcUaMonitoredItem.newDataItem(id);
      item.setSamplingInterval((double) settings.sampling().toMillis());
      item.setQueueSize(uint(QUEUED_BLOCKS));
      return item;
    }

    private StatusCode created(int index) {
      return items.get(index).getCreateResult().orElse(StatusCode.BAD);
    }

    /** The subscription of an earlier connection has ended with it. */
    void end(Connection connection) throws IOException {
      subscription.setSubscriptionListener(null);
      if (owner.equals(connection)) {
        connection.call(this::delete);
      }
    }

    /** Returns false if the server no longer had it. */
    private boolean delete() {
      try {
        subscription.delete();
        return true;
      } catch (UaException gone) {
        subscription.reset();
        return false;
      }
    }

    @Override
    public void onDataReceived(
        OpcUaSubscription source, List<OpcUaMonitoredItem> changed, List<DataValue> values) {
      List<Update> updates = new ArrayList<>();
      for (int index = 0; index < changed.size(); index++) {
        DataValue value = values.get(index);
        StatusCode status = value.statusCode();
        updates.add(
            new Update(
                items.indexOf(changed.get(index)),
                timeOf(value),
                value.value().value(),
                status.isGood() ? "" : Connection.name(status)));
      }
      blocks.accept(updates);
    }

    @Override
    public void onWatchdogTimerElapsed(OpcUaSubscription source) {
      lost = true;
    }

    @Override
    public void onTransferFailed(OpcUaSubscription source, StatusCode status) {
      lost = true;
    }

    @Override
    public void onStatusChanged(OpcUaSubscription source, StatusCode status) {
      lost = true;
    }
  }

  private static Instant timeOf(DataValue value) {
    DateTime source = value.sourceTime();
    DateTime time = source != null && source.isValid() ? source : value.serverTime();
    return time != null && time.isValid() ? time.getJavaInstant() : Instant.now();
  }
}
