package io.windhover.numerics.rotating;

/**
 * A signal between its samples, by a windowed sinc. The gain of a cubic would change with the place
 * between two samples, which an envelope takes for impacts.
 */
final class Interpolation {

  /** The share of the rate up to which the gain is even. */
  static final double USABLE = 0.4;

  private static final int REACH = 10;
  private static final int PHASES = 512;
  private static final double[][] KERNELS = new double[PHASES + 1][2 * REACH];

  static {
    for (int phase = 0; phase <= PHASES; phase++) {
      for (int tap = 0; tap < 2 * REACH; tap++) {
        double angle = Math.PI * (tap - REACH + 1 - (double) phase / PHASES);
        double window = 0.5 + 0.5 * Math.cos(angle / REACH);
        KERNELS[phase][tap] = angle == 0 ? 1 : window * Math.sin(angle) / angle;
      }
    }
  }

  private Interpolation() {}

  /** Beyond their ends the samples are taken to stay as they are. */
  static double at(double[] samples, double position) {
    int before = (int) position;
    double[] kernel = KERNELS[(int) ((position - before) * PHASES + 0.5)];
    int first = before - REACH + 1;
    if (first >= 0 && first + 2 * REACH <= samples.length) {
      // Two sums, so that no addition waits for the one before.
      double earlier = 0;
      double later = 0;
      for (int tap = 0; tap < REACH; tap++) {
        earlier += kernel[tap] * samples[first + tap];
        later += kernel[REACH + tap] * samples[first + REACH + tap];
      }
      return earlier + later;
    }
    double sum = 0;
    for (int tap = 0; tap < 2 * REACH; tap++) {
      sum += kernel[tap] * samples[Math.max(0, Math.min(samples.length - 1, first + tap))];
    }
    return sum;
  }
}
