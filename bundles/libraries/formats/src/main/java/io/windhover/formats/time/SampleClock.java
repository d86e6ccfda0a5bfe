package io.windhover.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Finds the sampling rate from the times of the rows, and refuses times that are not even. */
final class SampleClock {
  private static final int STEPS_FOR_MEDIAN = 101;

  private final Path file;
  private final String place;
  private final Doubles times = new Doubles();
  private final Doubles lines = new Doubles();

  /** {@code place} stands before a row's number in messages, such as "line ". */
  SampleClock(Path file, String place) {
    this.file = file;
    this.place = place;
  }

  /** Notes a row, with its time in seconds since the first. */
  void add(long line, double seconds) {
    times.add(seconds);
    lines.add((double) line);
  }

  /** The roundest rate that the times allow, given how coarsely they were written. */
  OptionalDouble rate() throws FormatException {
    int steps = times.size() - 1;
    if (steps < 1) {
      return OptionalDouble.empty();
    }
    refuseJumps(steps);
    double span = times.get(steps);
    double step = span / steps;
    double scatter = span * 1e-12;
    for (int row = 1; row < steps; row++) {
      scatter = Math.max(scatter, Math.abs(times.get(row) - row * step));
      if (scatter > 2 * step) {
        throw error(row, "the rate changes within the file");
      }
    }
    double rate = 1 / step;
    if (!(rate > 0 && Double.isFinite(rate))) {
      throw error(steps, "the times give no rate");
    }
    for (int digits = 1; ; digits++) {
      double rounded = new BigDecimal(rate, new MathContext(digits)).doubleValue();
      if (Math.abs(rounded / rate - 1) <= 2 * scatter / span) {
        return OptionalDouble.of(rounded);
      }
    }
  }

  private void refuseJumps(int steps) throws FormatException {
    double[] first =
        IntStream.rangeClosed(1, Math.min(steps, STEPS_FOR_MEDIAN))
            .mapToDouble(this::stepBefore)
            .sorted()
            .toArray();
    double usual = first[(first.length - 1) / 2];
    for (int row = 1; row <= steps; row++) {
      double step = stepBefore(row);
      if (!(step > 0)) {
        throw error(row, "the time repeats or runs backwards; sort the rows, or write finer times");
      }
      if (usual > 0 && Math.abs(step / usual - 1) > 0.6) {
        throw error(
            row,
            "the time jumps by "
                + FormatException.plain(step)
                + " s where the step is "
                + FormatException.plain(usual)
                + " s; split the file there, or add the missing rows with empty cells");
      }
    }
  }

  private double stepBefore(int row) {
    return times.get(row) - times.get(row - 1);
  }

  private FormatException error(int row, String cause) {
    return new FormatException(file, place + (long) lines.get(row) + ": " + cause);
  }
}
