package io.windhover.bridge.opcua;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Alarms;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.milo.opcua.sdk.server.AccessContext;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.items.EventItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.eclipse.milo.opcua.stack.core.util.NonceUtil;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Alarms as conditions: events, acknowledgement and refresh. Milo has only the types for them. */
final class AlarmConditions {

  private static final Logger LOG = LoggerFactory.getLogger(AlarmConditions.class);
  private static final int LONGEST_COMMENT = 1000;

  private final OpcUaServer server;
  private final Nodes nodes;
  private final TagTree tree;
  private final Watchers watchers;
  private final Slot<Alarms> alarms;
  private final Gate gate;
  private final Map<String, AlarmCondition> byTag = new LinkedHashMap<>();
  private final EventNode refreshStart;
  private final EventNode refreshEnd;

  AlarmConditions(
      OpcUaServer server,
      Nodes nodes,
      TagTree tree,
      Watchers watchers,
      Slot<Alarms> alarms,
      Gate gate) {
    this.server = server;
    this.nodes = nodes;
    this.tree = tree;
    this.watchers = watchers;
    this.alarms = alarms;
    this.gate = gate;
    refreshStart =
        new EventNode(nodes, watchers, "", "RefreshStart", NodeIds.RefreshStartEventType);
    refreshEnd = new EventNode(nodes, watchers, "", "RefreshEnd", NodeIds.RefreshEndEventType);
    Argument subscription = Nodes.argument("SubscriptionId", NodeIds.UInt32, "");
    Nodes.implement(
        nodes.standard(NodeIds.ConditionType_ConditionRefresh, UaMethodNode.class),
        (caller, arguments) -> refresh(listenersOf(caller, arguments[0])),
        subscription);
    Nodes.implement(
        nodes.standard(NodeIds.ConditionType_ConditionRefresh2, UaMethodNode.class),
        (caller, arguments) -> refresh(only(listenersOf(caller, arguments[0]), arguments[1])),
        subscription,
        Nodes.argument("MonitoredItemId", NodeIds.UInt32, ""));
  }

  synchronized void publish(Alarm alarm) {
    AlarmCondition condition = byTag.get(alarm.tag());
    if (condition == null) {
      condition = add(alarm);
    } else {
      condition.change(alarm);
    }
    for (Subscription subscription : server.getSubscriptions().values()) {
      send(condition.event(), listeners(subscription));
    }
  }

  private AlarmCondition add(Alarm alarm) {
    String tag = alarm.tag();
    EventNode event = new EventNode(nodes, watchers, tag, "Alarm", NodeIds.AlarmConditionType);
    AlarmCondition condition = new AlarmCondition(event, nodes.ofTag(tag), alarm);
    byTag.put(tag, condition);
    nodes.addMethod(
        event.node().getNodeId(),
        event.childId("Acknowledge"),
        new QualifiedName(0, "Acknowledge"),
        (caller, arguments) -> acknowledge(caller, condition, arguments),
        Nodes.argument("EventId", NodeIds.ByteString, "The event that is acknowledged"),
        Nodes.argument("Comment", NodeIds.LocalizedText, "It is kept with the alarm"));
    Nodes.attach(event.node(), NodeIds.HasComponent, tree.folderAround(tag));
    Nodes.attach(event.node(), NodeIds.HasCondition, nodes.ofTag(tag));
    return condition;
  }

  /** The engine is called outside the lock, since it answers through {@link #publish}. */
  private void acknowledge(AccessContext caller, AlarmCondition condition, Variant[] arguments)
      throws UaException {
    String comment =
        arguments[1].value() instanceof LocalizedText text ? Objects.toString(text.text(), "") : "";
    Alarm alarm;
    boolean meant;
    synchronized (this) {
      alarm = condition.alarm();
      meant = arguments[0].value() instanceof ByteString id && condition.isMeantBy(id);
    }
    String action =
        String.format(
            Locale.ROOT,
            "Acknowledge alarm %d on %s (%." + LONGEST_COMMENT + "s)",
            alarm.id(),
            alarm.tag(),
            comment);
    gate.operate(
        caller,
        action,
        user -> {
          if (!meant) {
            throw new UaException(
                StatusCodes.Bad_EventIdUnknown, "not an event of this alarm as it stands");
          }
          if (comment.length() > LONGEST_COMMENT) {
            throw new UaException(StatusCodes.Bad_InvalidArgument, "the comment is too long");
          }
          if (!alarms.get().acknowledge(alarm.id(), user, comment)) {
            throw new UaException(
                StatusCodes.Bad_ConditionBranchAlreadyAcked, "acknowledged already");
          }
        });
  }

  private synchronized void refresh(List<EventItem> listeners) {
    mark(refreshStart, listeners);
    for (AlarmCondition condition : byTag.values()) {
      if (condition.alarm().isOpen()) {
        send(condition.event(), listeners);
      }
    }
    mark(refreshEnd, listeners);
  }

  private static void mark(EventNode mark, List<EventItem> listeners) {
    String name = Objects.toString(mark.node().getBrowseName().name());
    mark.occur(NonceUtil.generateNonce(16), NodeIds.Server, "Server", Instant.now(), name, 1);
    send(mark, listeners);
  }

  private static void send(EventNode event, List<EventItem> listeners) {
    for (EventItem listener : listeners) {
      try {
        listener.onEvent(event.node());
      } catch (RuntimeException e) {
        // The filter is the client's, and must keep the alarm from nobody else.
        LOG.warn("An event filter failed: {}", e.toString());
      }
    }
  }

  private static List<EventItem> listenersOf(AccessContext caller, Variant subscription)
      throws UaException {
    return listeners(
        caller
            .getSession()
            .map(
                session ->
                    subscription.value() instanceof UInteger id
                        ? session.getSubscriptionManager().getSubscription(id)
                        : null)
            .orElseThrow(() -> new UaException(StatusCodes.Bad_SubscriptionIdInvalid)));
  }

  private static List<EventItem> only(List<EventItem> listeners, Variant id) throws UaException {
    return List.of(
        listeners.stream()
            .filter(item -> item.getId().equals(id.value()))
            .findFirst()
            .orElseThrow(() -> new UaException(StatusCodes.Bad_MonitoredItemIdInvalid)));
  }

  private static List<EventItem> listeners(Subscription subscription) {
    return subscription.getMonitoredItems().values().stream()
        .filter(item -> item instanceof EventItem && item.isSamplingEnabled())
        .map(EventItem.class::cast)
        .toList();
  }
}
