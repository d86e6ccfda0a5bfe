package io.windhover.monitor.operation;

import io.windhover.api.monitor.Data;
import io.windhover.api.recording.Recording;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The time that has been counted, so that a recording that is repeated, overlaps or comes late adds
 * only what is new. A mere high-water mark would let one date in the future stop all counting.
 *
 * @param spans apart from each other and in order of time
 */
record CountedTime(List<CountedTime.Span> spans) {

  private static final String ENTRY = "counted";

  /** Beyond so many, the shortest gap is closed: it can then be missed, but never count twice. */
  private static final int MAX_SPANS = 64;

  /** In seconds since 1970. */
  record Span(double from, double to) {

    static Span of(Recording recording) {
      Instant time = recording.time();
      double from = time.getEpochSecond() + time.getNano() / 1e9;
      return new Span(from, from + recording.seconds());
    }

    /** In seconds; negative for a gap. */
    double overlap(Span other) {
      return Math.min(to, other.to) - Math.max(from, other.from);
    }

    Span joined(Span other) {
      return new Span(Math.min(from, other.from), Math.max(to, other.to));
    }
  }

  static CountedTime in(Data state) {
    double[] ends = state.has(ENTRY) ? state.numbers(ENTRY) : new double[0];
    return new CountedTime(
        IntStream.range(0, ends.length / 2)
            .mapToObj(at -> new Span(ends[2 * at], ends[2 * at + 1]))
            .toList());
  }

  Data addedTo(Data state) {
    return state.with(
        ENTRY,
        spans.stream().flatMapToDouble(span -> DoubleStream.of(span.from, span.to)).toArray());
  }

  double newSeconds(Recording recording) {
    Span own = Span.of(recording);
    return own.to
        - own.from
        - spans.stream().mapToDouble(span -> Math.max(0, span.overlap(own))).sum();
  }

  CountedTime with(Recording recording) {
    Span joined = Span.of(recording);
    List<Span> next = new ArrayList<>();
    for (Span span : spans) {
      if (span.overlap(joined) >= 0) {
        joined = joined.joined(span);
      } else {
        next.add(span);
      }
    }
    next.add(joined);
    next.sort(Comparator.comparingDouble(Span::from));
    if (next.size() > MAX_SPANS) {
      int closest = 1;
      for (int at = 2; at < next.size(); at++) {
        if (next.get(at).overlap(next.get(at - 1))
            > next.get(closest).overlap(next.get(closest - 1))) {
          closest = at;
        }
      }
      Span later = next.remove(closest);
      next.set(closest - 1, next.get(closest - 1).joined(later));
    }
    return new CountedTime(next);
  }
}
