package io.windhover.numerics.decrement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Random decrement signatures: how each channel goes on, on average, once a reference is high.
 *
 * @param values by reference, channel and lag, in the channels' own units
 * @param references the channel of each reference, counted from 0
 * @param rate lags per second
 * @param seconds how long they were averaged for
 */
public record Signatures(double[][][] values, int[] references, double rate, double seconds) {

  /** From the form in which a node hands them over; see {@link #columns}. */
  public static Signatures ofColumns(
      double[][] columns, int[] references, double rate, double seconds) {
    int length = columns[0].length / references.length;
    double[][][] values = new double[references.length][columns.length][];
    for (int at = 0; at < references.length; at++) {
      int from = at * length;
      Arrays.setAll(
          values[at], channel -> Arrays.copyOfRange(columns[channel], from, from + length));
    }
    return new Signatures(values, references, rate, seconds);
  }

  /** A column for each channel, with its signature for one reference after the other. */
  public double[][] columns() {
    return IntStream.range(0, channels())
        .mapToObj(
            channel ->
                Arrays.stream(values)
                    .flatMapToDouble(each -> Arrays.stream(each[channel]))
                    .toArray())
        .toArray(double[][]::new);
  }

  public int channels() {
    return values[0].length;
  }

  /** In lags. */
  public int length() {
    return values[0][0].length;
  }

  /** The mean value of a reference at its triggers. */
  public double level(int reference) {
    return values[reference][references[reference]][0];
  }

  /**
   * The correlation coefficient of one reference with a later sample of another. It needs every
   * reference to trigger at the same multiple of its deviation.
   */
  public double correlation(int earlier, int later, int lag) {
    return values[earlier][references[later]][lag] / level(later);
  }

  /** Those channels alone, with the references that are among them. */
  public Signatures only(List<Integer> channels) {
    int[] kept =
        IntStream.range(0, references.length)
            .filter(at -> channels.contains(references[at]))
            .toArray();
    return new Signatures(
        Arrays.stream(kept)
            .mapToObj(
                at -> channels.stream().map(each -> values[at][each]).toArray(double[][]::new))
            .toArray(double[][][]::new),
        Arrays.stream(kept).map(at -> channels.indexOf(references[at])).toArray(),
        rate,
        seconds);
  }
}
