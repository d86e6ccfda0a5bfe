package io.windhover.numerics.change;

/** Page's two-sided cumulative sum. */
public final class Cusum {

  private Cusum() {}

  /**
   * After each value, the larger of the sums that gather what lies above {@code drift} and below
   * its negative; the latter with a minus sign.
   *
   * @param ceiling neither sum grows beyond it, so that it falls soon once the values are back
   */
  public static double[] of(double[] values, double drift, double ceiling) {
    double[] sums = new double[values.length];
    double above = 0;
    double below = 0;
    for (int at = 0; at < values.length; at++) {
      above = Math.min(ceiling, Math.max(0, above + values[at] - drift));
      below = Math.min(ceiling, Math.max(0, below - values[at] - drift));
      sums[at] = above >= below ? above : -below;
    }
    return sums;
  }
}
