package io.windhover.formats.table;

import io.windhover.formats.FormatException;
import io.windhover.formats.source.Source;
import io.windhover.formats.time.SampleClock;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The first columns of a table without a header, where they can only be its clock.
 *
 * @param columns one for seconds or a count; four for hour, minute, second and microsecond
 * @param rate in Hz, where the clock's unit is plain
 */
record UnnamedClock(int columns, OptionalDouble rate) {
  private static final int FEWEST_ROWS = 8;
  private static final int[] PART_LIMITS = {24, 60, 60, 1_000_001};
  private static final double[] PART_SECONDS = {3600, 60, 1, 1e-6};

  static Optional<UnnamedClock> find(Source source, List<double[]> values) throws FormatException {
    double[] first = values.get(0);
    if (values.size() < 2 || first.length < FEWEST_ROWS) {
      return Optional.empty();
    }
    if (isInParts(values)) {
      double[] seconds = new double[first.length];
      Arrays.setAll(
          seconds,
          row ->
              IntStream.range(0, PART_SECONDS.length)
                  .mapToDouble(
                      part -> (values.get(part)[row] - values.get(part)[0]) * PART_SECONDS[part])
                  .sum());
      source.note("columns 1 to 4 are taken as hour, minute, second and microsecond");
      return Optional.of(
          new UnnamedClock(
              PART_SECONDS.length,
              SampleClock.isClock(seconds) ? rate(source, seconds) : OptionalDouble.empty()));
    }
    if (!SampleClock.isClock(first)) {
      return Optional.empty();
    }
    // Whole numbers may count rows, milliseconds or seconds.
    boolean whole = DoubleStream.of(first).allMatch(value -> value == Math.rint(value));
    source.note(
        "column 1 rises evenly, and is taken as " + (whole ? "a counter" : "the time in seconds"));
    return Optional.of(new UnnamedClock(1, whole ? OptionalDouble.empty() : rate(source, first)));
  }

  /** A configured rate may show that the clock is in milliseconds. */
  private static OptionalDouble rate(Source source, double[] seconds) throws FormatException {
    OptionalDouble rate = SampleClock.evenRate(source, seconds, row -> "row " + (row + 1));
    OptionalDouble expected = source.settings().rate();
    return Math.abs(expected.orElse(0) / rate.orElseThrow() / 1000 - 1) < 1e-3 ? expected : rate;
  }

  /** Whole numbers in their ranges, of which the last mostly rises and the hour hardly changes. */
  private static boolean isInParts(List<double[]> values) {
    int rows = values.get(0).length;
    return values.size() > PART_LIMITS.length
        && IntStream.range(0, PART_LIMITS.length)
            .allMatch(
                part ->
                    DoubleStream.of(values.get(part))
                        .allMatch(
                            value ->
                                value >= 0
                                    && value < PART_LIMITS[part]
                                    && value == Math.rint(value)))
        && DoubleStream.of(values.get(0)).distinct().count() <= 2
        && IntStream.range(1, rows)
                .filter(row -> values.get(3)[row] > values.get(3)[row - 1])
                .count()
            > 0.8 * rows;
  }
}
