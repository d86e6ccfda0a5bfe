package io.windhover.engine;

import io.windhover.api.internal.ConditionMean;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The recent past of the conditions that drivers observe. Safe for any thread. */
public final class LiveConditions {

  /** For each condition: over five hours of a value that changes each second. */
  private static final int MAX_SPANS = 20_000;

  /** The mean of a smaller part of a recording would not stand for it. */
  private static final double MIN_COVER = 0.5;

  /** A value and when it held, in milliseconds since 1970. */
  private record Span(double value, long from, long observed, long until) {}

  private final Timekeeper time;
  private final Map<Condition, Deque<Span>> spans = new EnumMap<>(Condition.class);

  /** Until when the last value of each is good, by the steady clock. */
  private final Map<Condition, Long> goodUntil = new EnumMap<>(Condition.class);

  public LiveConditions(Timekeeper time) {
    this.time = time;
  }

  public synchronized void observe(Condition condition, double value, Duration validFor) {
    long now = time.now().toEpochMilli();
    goodUntil.put(
        condition, time.steadyMillis() + (Double.isFinite(value) ? validFor.toMillis() : 0));
    Deque<Span> past = spans.computeIfAbsent(condition, key -> new ArrayDeque<>());
    while (!past.isEmpty() && past.getLast().from > now) {
      past.removeLast(); // The clock was set back.
    }
    Span last = past.pollLast();
    boolean continues = last != null && last.value == value && last.until >= now;
    if (last != null && !continues) {
      past.add(new Span(last.value, last.from, last.observed, Math.min(last.until, now)));
    }
    if (Double.isFinite(value)) {
      long from = last != null && continues ? last.from : now;
      past.add(new Span(value, from, now, now + validFor.toMillis()));
    }
    if (past.size() > MAX_SPANS) {
      past.removeFirst();
    }
  }

  /** The recording with the mean over its span of each condition that it lacks. */
  public synchronized Recording complete(Recording recording) {
    long start = recording.time().toEpochMilli();
    long end = start + Math.max(1, Math.round(recording.seconds() * 1000));
    Conditions conditions = recording.conditions();
    for (Map.Entry<Condition, Deque<Span>> past : spans.entrySet()) {
      ConditionMean mean = new ConditionMean(past.getKey());
      for (Span span : past.getValue()) {
        mean.add(span.value, (Math.min(span.until, end) - Math.max(span.from, start)) / 1e3);
      }
      boolean covered = mean.seconds() >= MIN_COVER * (end - start) / 1e3;
      if (covered && conditions.get(past.getKey()).isEmpty()) {
        conditions = conditions.with(past.getKey(), mean.value());
      }
    }
    return recording.withConditions(conditions);
  }

  /** A tag for each condition that a driver has told of, such as {@code Conditions.WindSpeed}. */
  public synchronized List<Reading> readings() {
    List<Reading> readings = new ArrayList<>();
    spans.forEach(
        (condition, past) -> {
          Span last = past.peekLast();
          readings.add(
              last == null
                  ? Reading.waiting(tag(condition))
                  : new Reading(
                      tag(condition),
                      last.value,
                      Instant.ofEpochMilli(last.observed),
                      goodUntil.getOrDefault(condition, Long.MIN_VALUE) > time.steadyMillis()
                          ? Quality.GOOD
                          : Quality.STALE));
        });
    return readings;
  }

  /** The conditions during a recording, for the history of the same tags. */
  static List<Reading> during(Recording recording) {
    List<Reading> readings = new ArrayList<>();
    for (Condition condition : Condition.values()) {
      recording
          .conditions()
          .get(condition)
          .ifPresent(value -> readings.add(Reading.of(tag(condition), value, recording.time())));
    }
    return readings;
  }

  private static Tag tag(Condition condition) {
    String key = condition.key();
    return Tag.number(
        "Conditions." + key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1),
        condition.unit(),
        "The controller's " + condition.name().toLowerCase(Locale.ROOT).replace('_', ' '));
  }
}
