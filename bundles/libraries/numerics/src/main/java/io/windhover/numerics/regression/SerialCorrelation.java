package io.windhover.numerics.regression;

/** Allows for residuals that resemble their predecessors. */
public final class SerialCorrelation {

  private static final double STRONGEST = 0.95;

  private SerialCorrelation() {}

  /**
   * How many of these residuals tell as much about a mean or a slope as one independent value: at
   * least 1. They are taken as a first-order autoregression, whose coefficient is corrected for its
   * bias towards zero in a short series.
   */
  public static double inflation(double[] residuals) {
    double squares = 0;
    double products = 0;
    for (int at = 0; at < residuals.length; at++) {
      squares += residuals[at] * residuals[at];
      products += at == 0 ? 0 : residuals[at] * residuals[at - 1];
    }
    if (squares == 0) {
      return 1;
    }
    double seen = products / squares;
    double corrected = seen + (2 + 4 * seen) / residuals.length;
    double coefficient = Math.max(0, Math.min(STRONGEST, corrected));
    return (1 + coefficient) / (1 - coefficient);
  }
}
