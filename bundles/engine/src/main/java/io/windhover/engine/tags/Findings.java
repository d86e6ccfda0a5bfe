package io.windhover.engine.tags;

import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.store.Job;
import io.windhover.store.OwnedReading;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** The last reading of each of the monitors' tags, and who owns it. Not safe for threads. */
public final class Findings {

  private static final int MAX_TAGS = 20_000;
  private static final int MAX_OF_A_MONITOR = 5000;

  /** Why a job's readings cannot be taken as current. */
  public record Doubt(Quality quality, String reason) {}

  private final Map<String, OwnedReading> byName = new TreeMap<>();

  public void putAll(Collection<OwnedReading> readings) {
    readings.forEach(reading -> byName.put(reading.name(), reading));
  }

  /** Adds planned tags. Those that have a reading keep it, unless their type or unit changed. */
  public void plan(Job job, Collection<Tag> tags) {
    for (Tag tag : tags) {
      OwnedReading known = byName.get(tag.name());
      Reading reading =
          known != null && canKeep(known.reading(), tag)
              ? new Reading(
                  tag, known.reading().value(), known.reading().time(), known.reading().quality())
              : Reading.waiting(tag);
      byName.put(tag.name(), new OwnedReading(job, true, reading));
    }
  }

  /** Throws an {@link IllegalArgumentException} unless the job may use these tags. */
  public void checkOwner(Job job, Collection<Tag> tags) {
    int added = 0;
    for (Tag tag : tags) {
      OwnedReading known = byName.get(tag.name());
      if (TagBoard.isOwn(tag.name())) {
        throw new IllegalArgumentException("the tag " + tag + " belongs to the appliance");
      }
      if (known == null) {
        added++;
      } else if (!known.owner().equals(job)) {
        throw new IllegalArgumentException(
            "the tag %s belongs to the monitor %s on %s"
                .formatted(tag, known.owner().monitor(), known.owner().measurement()));
      }
    }
    if (added > 0
        && added + where(each -> each.owner().monitor().equals(job.monitor())).size()
            > MAX_OF_A_MONITOR) {
      throw new IllegalArgumentException("it would have more than " + MAX_OF_A_MONITOR + " tags");
    }
    if (byName.size() + added > MAX_TAGS) {
      throw new IllegalArgumentException("there would be more than " + MAX_TAGS + " tags");
    }
  }

  /** The same for the readings of one job. */
  public void checkOwner(List<OwnedReading> readings) {
    if (!readings.isEmpty()) {
      checkOwner(
          readings.get(0).owner(), readings.stream().map(each -> each.reading().tag()).toList());
    }
  }

  public List<OwnedReading> where(Predicate<OwnedReading> test) {
    return byName.values().stream().filter(test).toList();
  }

  /** Readings that turn the job's statuses UNKNOWN, but for alarms and those that still wait. */
  public List<OwnedReading> unknowns(Job job, String reason) {
    List<OwnedReading> unknowns = new ArrayList<>();
    for (OwnedReading owned : where(each -> each.owner().equals(job))) {
      Reading last = owned.reading();
      if (last.value() instanceof Status status && !status.isAlarming() && last.time() != null) {
        doubted(last, new Doubt(Quality.GOOD, reason))
            .forEach(reading -> unknowns.add(new OwnedReading(job, owned.planned(), reading)));
      }
    }
    return unknowns;
  }

  public void removeAll(Collection<String> names) {
    names.forEach(byName::remove);
  }

  /**
   * The readings as they may be published. One in doubt keeps its value under a worse quality, but
   * a status in doubt turns UNKNOWN, since silence must never read as OK. An alarm stands.
   */
  public List<Reading> view(Predicate<Job> wanted, Function<Job, Optional<Doubt>> doubts) {
    Map<Job, Optional<Doubt>> known = new HashMap<>();
    Map<String, Reading> view = new TreeMap<>();
    for (OwnedReading owned : byName.values()) {
      if (wanted.test(owned.owner())) {
        Reading reading = owned.reading();
        known
            .computeIfAbsent(owned.owner(), doubts)
            .map(doubt -> doubted(reading, doubt))
            .orElse(List.of(reading))
            .forEach(shown -> view.put(shown.tag().name(), shown));
      }
    }
    return new ArrayList<>(view.values());
  }

  /**
   * A status replaces its reason here, which is in the view already: Reason sorts before Status.
   */
  private static List<Reading> doubted(Reading reading, Doubt doubt) {
    Tag tag = reading.tag();
    if (reading.value() instanceof Status status && !status.isAlarming()) {
      return List.of(
          new Reading(tag, Status.UNKNOWN, reading.time(), doubt.quality),
          new Reading(tag.reason(), doubt.reason, reading.time(), doubt.quality));
    }
    boolean nothingToAge = reading.value() == null && doubt.quality == Quality.STALE;
    return List.of(
        nothingToAge ? reading : new Reading(tag, reading.value(), reading.time(), doubt.quality));
  }

  private static boolean canKeep(Reading reading, Tag tag) {
    Object value = reading.value();
    return reading.tag().type() == tag.type()
        && reading.tag().unit().equals(tag.unit())
        && (value == null || tag.accepts(value));
  }
}
