package io.windhover.engine.tags;

import static java.util.stream.Collectors.toSet;

import io.windhover.api.appliance.Appliance.Health;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Subscription;
import io.windhover.api.tag.Tag;
import io.windhover.api.tag.Tags;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Publishes the monitors' tags, and those that sum up the turbine and the appliance. */
public final class TagBoard implements Tags {

  private static final Logger LOG = LoggerFactory.getLogger(TagBoard.class);

  public static final Tag TURBINE = Tag.status("Turbine.Status", "The worst finding");
  public static final Tag APPLIANCE =
      Tag.health("Appliance.Status", "The monitoring system's own health");
  private static final Tag HEARTBEAT =
      Tag.count("Appliance.Heartbeat", "Rises by one each second while the appliance runs");
  private static final Tag RECORDINGS =
      Tag.count("Appliance.Recordings", "Recordings assessed so far");

  private final Clock clock;
  private final Map<String, Reading> published = new TreeMap<>();
  private final Map<String, Health> health = new TreeMap<>();
  private final Listeners<List<Reading>> listeners = new Listeners<>();
  private List<Reading> findings = List.of();
  private long heartbeat;

  public TagBoard(Clock clock) {
    this.clock = clock;
    published.put(RECORDINGS.name(), Reading.waiting(RECORDINGS));
    publishWithSummaries(List.of(own(HEARTBEAT, heartbeat)));
  }

  /** Whether the name is one that no monitor may use. */
  static boolean isOwn(String tag) {
    return tag.startsWith("Turbine.")
        || tag.startsWith("Appliance.")
        || tag.startsWith("Conditions.");
  }

  /** Replaces the monitors' tags and the count of assessed recordings, in one batch. */
  public synchronized void show(List<Reading> monitorTags, long recordings) {
    Set<String> kept = monitorTags.stream().map(each -> each.tag().name()).collect(toSet());
    List<Reading> gone =
        findings.stream().filter(each -> !kept.contains(each.tag().name())).toList();
    findings = List.copyOf(monitorTags);
    List<Reading> readings = new ArrayList<>(findings);
    // Subscribers hear once more of a tag that has ended, so that its last value is not left good.
    gone.forEach(each -> readings.add(ended(each)));
    readings.add(own(RECORDINGS, recordings));
    publishWithSummaries(readings);
    gone.forEach(each -> published.remove(each.tag().name()));
  }

  /** Counts a second, and shows the live conditions as they stand. */
  public synchronized void beat(List<Reading> conditions) {
    heartbeat++;
    List<Reading> readings = new ArrayList<>(conditions);
    readings.add(own(HEARTBEAT, heartbeat));
    publish(readings);
  }

  /** Shows one of the {@link Gauges}. */
  public synchronized void gauge(Tag tag, Object value) {
    publish(List.of(own(tag, value)));
  }

  public synchronized void report(String part, Status status, String reason) {
    Health now = new Health(part, status, reason);
    Health before = health.put(part, now);
    if (!now.equals(before)) {
      if (status.isAlarming() && (before == null || before.status() != status)) {
        LOG.warn("{} is {}: {}", part, status, reason.replaceAll("\\p{Cntrl}", " "));
      }
      publishWithSummaries(List.of());
    }
  }

  public synchronized void withdraw(String part) {
    if (health.remove(part) != null) {
      publishWithSummaries(List.of());
    }
  }

  public synchronized List<Health> health() {
    return List.copyOf(health.values());
  }

  /** One of the tags that are always there. */
  public synchronized Reading reading(Tag own) {
    return published.getOrDefault(own.name(), Reading.waiting(own));
  }

  @Override
  public synchronized List<Reading> readings() {
    return List.copyOf(published.values());
  }

  @Override
  public synchronized Subscription subscribe(Consumer<List<Reading>> listener) {
    listener.accept(readings());
    return listeners.add(listener);
  }

  /** The summaries go before the rest, so that whoever waits for the count finds them in place. */
  private void publishWithSummaries(List<Reading> readings) {
    Health turbine = Summary.ofTurbine(findings);
    Health appliance = Summary.ofAppliance(findings, health.values());
    List<Reading> all = new ArrayList<>();
    all.add(own(TURBINE, turbine.status()));
    all.add(own(TURBINE.reason(), turbine.reason()));
    all.add(own(APPLIANCE, appliance.status()));
    all.add(own(APPLIANCE.reason(), appliance.reason()));
    all.addAll(readings);
    publish(all);
  }

  private void publish(List<Reading> readings) {
    List<Reading> changed = new ArrayList<>();
    for (Reading reading : readings) {
      if (!reading.equals(published.put(reading.tag().name(), reading))) {
        changed.add(reading);
      }
    }
    if (!changed.isEmpty()) {
      listeners.tell(List.copyOf(changed));
    }
  }

  private static Reading ended(Reading last) {
    Tag tag = last.tag();
    return new Reading(tag, Reading.waiting(tag).value(), last.time(), Quality.OUT_OF_SERVICE);
  }

  /** One of the board's own tags, whose time is that of its last change. */
  private Reading own(Tag tag, Object value) {
    Reading before = published.get(tag.name());
    return before != null && Objects.equals(before.value(), value)
        ? before
        : Reading.of(tag, value, clock.instant());
  }
}
