package io.windhover.mechanics.fatigue;

/**
 * Concrete in compression. A cycle is judged by its least and greatest level: the compression over
 * the design strength in fatigue. Tension counts as no compression.
 *
 * @param strength in fatigue, over all factors on the stress
 * @param modelCode whether the law is that of the fib Model Code 2010, or else that of Eurocode 2
 */
record ConcreteCurve(double strength, boolean modelCode, double limit) implements Curve {

  @Override
  public double damage(double range, double mean) {
    double greatest = (range / 2 - mean) / strength;
    double least = Math.max(0, (-range / 2 - mean) / strength);
    if (greatest <= least) {
      return 0;
    }
    double decades = modelCode ? modelCode(least, greatest) : eurocode(least, greatest);
    return Math.pow(10, -Math.max(0, decades));
  }

  @Override
  public boolean mindsMean() {
    return true;
  }

  private static double eurocode(double least, double greatest) {
    return 14 * (1 - greatest) / Math.sqrt(1 - least / greatest);
  }

  private static double modelCode(double least, double greatest) {
    double low = Math.min(0.8, least);
    double knee = (0.45 + 1.8 * low) / (1 + 1.8 * low - 0.3 * low * low);
    double decades = 8 * (greatest - 1) / (knee - 1);
    if (decades <= 8) {
      return decades;
    }
    double beyond = (knee - low) * Math.log10((greatest - low) / (knee - low));
    return 8 + 8 * Math.log(10) / (knee - 1) * beyond;
  }

  @Override
  public double[] parameters() {
    return new double[] {strength, modelCode ? 1 : 0, limit};
  }
}
