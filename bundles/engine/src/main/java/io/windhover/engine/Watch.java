package io.windhover.engine;

import io.windhover.api.appliance.Appliance.Health;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.engine.tags.TagBoard;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Raises the alarm of {@code Appliance.Status}: at once where data is at stake, and for other parts
 * once their trouble has lasted, so that no start, upgrade or single bad recording raises one.
 * Sensors have alarms of their own. Guarded by the engine's lock.
 */
public final class Watch {

  public static final String DISK = "Disk";
  public static final String DATABASE = "Database";
  static final String JOURNAL = "Journal";

  private static final Set<String> URGENT = Set.of(DISK, DATABASE, JOURNAL);
  private static final Duration RAISED_AFTER = Duration.ofMinutes(15);
  private static final Duration CLEARED_AFTER = Duration.ofMinutes(2);

  private final TagBoard board;
  private final AlarmDesk alarms;
  private final Timekeeper time;
  private final Map<String, Long> troubledSince = new HashMap<>();
  private long calmSince;

  Watch(TagBoard board, AlarmDesk alarms, Timekeeper time) {
    this.board = board;
    this.alarms = alarms;
    this.time = time;
    calmSince = time.steadyMillis();
  }

  void look() {
    alarms.saveUnsaved();
    List<Health> troubled =
        board.health().stream().filter(part -> part.status().isAlarming()).toList();
    troubledSince.keySet().retainAll(troubled.stream().map(Health::part).toList());
    troubled.forEach(part -> troubledSince.putIfAbsent(part.part(), time.steadyMillis()));
    if (!troubled.isEmpty()) {
      calmSince = time.steadyMillis();
    } else if (time.hasLasted(calmSince, CLEARED_AFTER)) {
      tell(Status.OK, "");
    }
    List<Health> due =
        troubled.stream()
            .filter(this::isDue)
            .sorted(Comparator.comparing(part -> !URGENT.contains(part.part())))
            .toList();
    if (!due.isEmpty()) {
      raise(due);
    }
  }

  /** An alarm that was acknowledged for something else must not hide that data is at stake. */
  private void raise(List<Health> due) {
    Status worst =
        due.stream().anyMatch(part -> part.status() == Status.ALARM)
            ? Status.ALARM
            : Status.WARNING;
    Optional<Alarm> active = alarms.active(TagBoard.APPLIANCE.name());
    if (active.isPresent()
        && due.stream()
            .map(Health::part)
            .anyMatch(
                part -> URGENT.contains(part) && !active.get().reason().contains(part + ": "))) {
      tell(Status.OK, "");
    }
    tell(
        worst,
        due.stream()
            .map(part -> part.part() + ": " + part.reason())
            .collect(Collectors.joining(" | ")));
  }

  private boolean isDue(Health part) {
    return URGENT.contains(part.part())
        || time.hasLasted(troubledSince.getOrDefault(part.part(), calmSince), RAISED_AFTER);
  }

  private void tell(Status status, String reason) {
    Instant now = time.now();
    alarms.follow(
        Reading.of(TagBoard.APPLIANCE, status, now),
        Reading.of(TagBoard.APPLIANCE.reason(), reason, now));
  }
}
