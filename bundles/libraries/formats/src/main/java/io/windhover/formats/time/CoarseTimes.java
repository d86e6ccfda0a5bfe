package io.windhover.formats.time;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Times that were written with too few digits for their rate, such as milliseconds at 2048 Hz. They
 * repeat or step unevenly, but change as regularly as a straight line allows.
 *
 * @param tick the seconds of their last digit
 * @param step the seconds between rows
 * @param doubt the fraction by which that may be off
 */
record CoarseTimes(double tick, double step, double doubt) {
  /** Fewer odd steps than this are rows that went missing or were repeated. */
  private static final int FEWEST_ODD_STEPS = 5;

  /** Empty unless the times, which never fall, are of this kind. */
  static Optional<CoarseTimes> of(double[] times) {
    int[] changes =
        IntStream.range(1, times.length).filter(row -> times[row] > times[row - 1]).toArray();
    if (changes.length < 2) {
      return Optional.empty();
    }
    double tick =
        IntStream.of(changes).mapToDouble(row -> times[row] - times[row - 1]).min().orElseThrow();
    int first = changes[0];
    int last = changes[changes.length - 1];
    double step = (times[last] - times[first]) / (last - first);
    // A change comes less than a step or a tick late; a logger's jitter may add as much again.
    double slack = step < tick / 2 ? 2 * step : 1.01 * Math.min(step, tick);
    long odd =
        IntStream.range(1, times.length)
            .filter(row -> Math.abs(times[row] - times[row - 1] - tick) > tick / 2)
            .count();
    boolean fits =
        isDigit(tick)
            && odd >= FEWEST_ODD_STEPS
            && Math.max(first, times.length - last) * step <= tick + 2 * step
            && IntStream.of(changes)
                .allMatch(
                    row -> Math.abs(times[row] - times[first] - (row - first) * step) <= slack);
    return fits
        ? Optional.of(new CoarseTimes(tick, step, slack / (times[last] - times[first])))
        : Optional.empty();
  }

  /** Whether each time has so many rows that they could also be those of several sensors. */
  boolean mayBeSeveralSeries() {
    return step < 0.6 * tick;
  }

  private static boolean isDigit(double tick) {
    double exponent = Math.log10(tick);
    return Math.abs(tick - 60) < 1e-3
        || (exponent < 0.5 && Math.abs(exponent - Math.rint(exponent)) < 1e-3);
  }
}
