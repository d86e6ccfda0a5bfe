package io.windhover.numerics.decrement;

import io.windhover.numerics.linear.Vectors;
import java.util.Arrays;

/**
 * Random decrement as a sensor node runs it: a sample at a time, in constant memory, and with only
 * additions in the inner loop.
 *
 * <p>Each sample of a reference that lies further than √2 deviations from its mean is a trigger.
 * The stretch of every channel that follows is added, or subtracted for a trigger below the mean.
 * For Gaussian signals the mean stretch is proportional to the correlation function (Bussgang's
 * theorem), which holds only roughly for the crossings of a level between two samples.
 */
public final class RandomDecrement {

  private static final double LEVEL = Math.sqrt(2);

  private final int[] references;
  private final int length;

  /** The last samples of each channel, in a ring. */
  private final double[][] recent;

  private final double[] stretch;
  private final double[][][] sums;
  private final double[] means;
  private final double[] squares;
  private final long[] triggers;

  /** For each reference, the triggers above the mean less those below. */
  private final long[] surplus;

  private long count;

  /**
   * Starts with no samples.
   *
   * @param references the channels that trigger, counted from 0
   * @param length the samples in a signature
   */
  public RandomDecrement(int channels, int[] references, int length) {
    this.references = references.clone();
    this.length = length;
    recent = new double[channels][length];
    sums = new double[references.length][channels][length];
    stretch = new double[length];
    means = new double[channels];
    squares = new double[channels];
    triggers = new long[references.length];
    surplus = new long[references.length];
  }

  /** The signatures of whole channels of one length, sampled at that rate in Hz. */
  public static Signatures of(double[][] channels, double rate, int[] references, int length) {
    RandomDecrement node = new RandomDecrement(channels.length, references, length);
    double[] frame = new double[channels.length];
    for (int at = 0; at < channels[0].length; at++) {
      for (int channel = 0; channel < frame.length; channel++) {
        frame[channel] = channels[channel][at];
      }
      node.add(frame);
    }
    return node.signatures(rate);
  }

  /** Takes the next sample of each channel. */
  public void add(double[] frame) {
    int slot = (int) (count++ % length);
    for (int channel = 0; channel < recent.length; channel++) {
      double offset = frame[channel] - means[channel];
      means[channel] += offset / (double) count;
      squares[channel] += offset * (frame[channel] - means[channel]);
      recent[channel][slot] = frame[channel];
    }
    int oldest = (slot + 1) % length;
    for (int at = 0; at < references.length && count >= length; at++) {
      int channel = references[at];
      double excursion = recent[channel][oldest] - means[channel];
      if (Math.abs(excursion) > LEVEL * Math.sqrt(squares[channel] / (double) count)) {
        trigger(at, oldest, excursion > 0 ? 1 : -1);
      }
    }
  }

  /** The mean stretches so far; those of a reference that never triggered are zero. */
  public Signatures signatures(double rate) {
    double[][][] values = new double[references.length][recent.length][length];
    for (int at = 0; at < references.length; at++) {
      double share = 1.0 / (double) Math.max(1, triggers[at]);
      for (int channel = 0; channel < recent.length; channel++) {
        double[] sum = sums[at][channel];
        double offset = (double) surplus[at] * means[channel];
        Arrays.setAll(values[at][channel], lag -> share * (sum[lag] - offset));
      }
    }
    return new Signatures(values, references.clone(), rate, (double) count / rate);
  }

  private void trigger(int reference, int oldest, int sign) {
    triggers[reference]++;
    surplus[reference] += sign;
    // In one piece, the stretch is added by vector instructions.
    for (int channel = 0; channel < recent.length; channel++) {
      System.arraycopy(recent[channel], oldest, stretch, 0, length - oldest);
      System.arraycopy(recent[channel], 0, stretch, length - oldest, oldest);
      Vectors.addTo(sums[reference][channel], sign, stretch);
    }
  }
}
