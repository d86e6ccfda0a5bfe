package io.windhover.mechanics.fatigue;

/**
 * An S-N curve of two straight pieces on logarithmic axes, as for steel.
 *
 * @param kneeRange the range at which they meet
 * @param slope the exponent above that range
 * @param lowSlope the exponent below it
 * @param cutOff the life in cycles beyond which a range does no damage
 */
record WoehlerCurve(
    double kneeRange, double kneeCycles, double slope, double lowSlope, double cutOff, double limit)
    implements Curve {

  @Override
  public double damage(double range, double mean) {
    double damage =
        Powers.of(range / kneeRange, range >= kneeRange ? slope : lowSlope) / kneeCycles;
    return damage * cutOff < 1 || range == 0 ? 0 : damage;
  }

  @Override
  public boolean mindsMean() {
    return false;
  }

  @Override
  public double[] parameters() {
    return new double[] {kneeRange, kneeCycles, slope, lowSlope, cutOff, limit};
  }
}
