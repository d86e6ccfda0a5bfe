package io.windhover.testkit;

import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Gives a bridge under test the past that it was told, in full detail. */
public final class FakeHistory implements History {

  private final List<Reading> readings = new ArrayList<>();

  public synchronized void add(Reading... past) {
    readings.addAll(List.of(past));
    readings.sort(Comparator.comparing(FakeHistory::timeOf));
  }

  @Override
  public List<Reading> read(String tag, Instant first, Instant last, int skip, int limit) {
    boolean forward = !last.isBefore(first);
    List<Reading> found =
        new ArrayList<>(forward ? between(tag, first, last) : between(tag, last, first));
    if (!forward) {
      Collections.reverse(found);
    }
    return found.stream().skip(skip).limit(Math.min(limit, MAX_PAGE)).toList();
  }

  @Override
  public List<Span> trend(String tag, Instant first, Instant last, int most) {
    Duration width =
        Duration.between(first, last).dividedBy(Math.min(most, MAX_PAGE)).plusMillis(1);
    Map<Long, List<Object>> values = new TreeMap<>();
    for (Reading reading : between(tag, first, last)) {
      Object value = reading.value();
      if (value != null && !(value instanceof String)) {
        long index = Duration.between(first, timeOf(reading)).dividedBy(width);
        values.computeIfAbsent(index, key -> new ArrayList<>()).add(value);
      }
    }
    return values.entrySet().stream()
        .map(each -> span(first.plus(width.multipliedBy(each.getKey())), width, each.getValue()))
        .toList();
  }

  private synchronized List<Reading> between(String tag, Instant first, Instant last) {
    return readings.stream()
        .filter(each -> each.tag().name().equals(tag))
        .filter(each -> !timeOf(each).isBefore(first) && !timeOf(each).isAfter(last))
        .toList();
  }

  private static Span span(Instant start, Duration width, List<Object> values) {
    DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    Status worst = Status.OK;
    for (Object value : values) {
      if (value instanceof Status status) {
        worst = status.isWorseThan(worst) ? status : worst;
      } else if (value instanceof Boolean flag) {
        numbers.accept(flag ? 1 : 0);
      } else {
        numbers.accept(((Number) value).doubleValue());
      }
    }
    if (numbers.getCount() == 0) {
      numbers.accept(worst.code());
    }
    return new Span(
        start,
        start.plus(width),
        values.size(),
        numbers.getMin(),
        numbers.getAverage(),
        numbers.getMax());
  }

  private static Instant timeOf(Reading reading) {
    return Objects.requireNonNull(reading.time());
  }
}
