package io.windhover.store.derby;

import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Sums readings up in spans of one width. */
final class Trend {

  private final Instant first;
  private final Duration width;
  private final Map<Long, DoubleSummaryStatistics> spans = new TreeMap<>();
  private final Map<Long, Status> worst = new HashMap<>();

  Trend(Instant first, Instant last, int most) {
    this.first = first;
    width = Duration.between(first, last).dividedBy(most).plusMillis(1);
  }

  void add(Reading reading) {
    long index = Duration.between(first, Objects.requireNonNull(reading.time())).dividedBy(width);
    if (reading.value() instanceof Status status) {
      worst.merge(index, status, (a, b) -> b.isWorseThan(a) ? b : a);
      add(index, 0);
    } else if (reading.value() instanceof Boolean flag) {
      add(index, flag ? 1 : 0);
    } else if (reading.value() instanceof Number number) {
      add(index, number.doubleValue());
    }
  }

  private void add(long index, double value) {
    spans.computeIfAbsent(index, key -> new DoubleSummaryStatistics()).accept(value);
  }

  List<History.Span> spans() {
    List<History.Span> all = new ArrayList<>();
    spans.forEach(
        (index, sum) -> {
          Instant start = first.plus(width.multipliedBy(index));
          int code = worst.getOrDefault(index, Status.OK).code();
          all.add(
              new History.Span(
                  start,
                  start.plus(width),
                  sum.getCount(),
                  code + sum.getMin(),
                  code + sum.getAverage(),
                  code + sum.getMax()));
        });
    return all;
  }
}
