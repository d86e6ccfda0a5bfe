package io.windhover.numerics.rotating;

import java.util.Arrays;

/**
 * Samples at equal steps of a shaft's angle.
 *
 * @param perTurn samples per turn
 * @param highestOrder above this, what the samples hold is not to be trusted
 */
public record OrderSignal(double[] samples, double perTurn, double highestOrder) {

  public double turns() {
    return samples.length / perTurn;
  }

  /**
   * The amplitude of the line at an order, which must have {@link Baseband#MIN_CYCLES} cycles in
   * the signal; else NaN.
   */
  public double amplitude(double order) {
    return amplitudes(order, 0)[0];
  }

  /** Likewise of lines that lie so many orders beside one, by up to a tenth of it. */
  public double[] amplitudes(double order, double... offsets) {
    if (!Baseband.isPossible(this, order)) {
      return Arrays.stream(offsets).map(offset -> Double.NaN).toArray();
    }
    Baseband.Lines lines = new Baseband(this, order).lines();
    return Arrays.stream(offsets).map(offset -> lines.amplitude(1 + offset / order)).toArray();
  }
}
