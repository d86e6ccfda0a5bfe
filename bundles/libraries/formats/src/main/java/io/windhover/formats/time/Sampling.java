package io.windhover.formats.time;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the rows of a file make an even series.
 *
 * @param rate in Hz, unless there is a single row or the times are uneven
 * @param start the time of the first sample, on the scale of the rows' times
 * @param rows the row of each sample, and -1 where one is missing; null if each is in its place
 */
public record Sampling(OptionalDouble rate, double start, int @Nullable [] rows) {

  /** The rows as they stand. */
  public static Sampling asStored(OptionalDouble rate, double start) {
    return new Sampling(rate, start, null);
  }

  /** The samples of a column, with NaN for a missing row. */
  public double[] arrange(double[] column) {
    return rows == null
        ? column
        : IntStream.of(rows).mapToDouble(row -> row < 0 ? Double.NaN : column[row]).toArray();
  }
}
