package io.windhover.monitor.sensors;

import io.windhover.numerics.redundancy.MissingData;

/**
 * One channel against its missing-data estimate in one band.
 *
 * @param usualShare the share of the channel that the estimate left unexplained while it was well
 * @param values how many independent values the band holds
 */
record Comparison(MissingData.Match match, double usualShare, double values) {

  /** What the estimate misses is no white noise, so more values than this do not average it out. */
  private static final double MOST_VALUES = 50;

  /** The limit on the misfit: so much, and so many times the usual one on top. */
  private static final double LEAST_MISFIT = 0.35;

  private static final double USUAL_MISFITS = 1.5;

  private static final double GREATEST_STRAIN = 0.4;

  /**
   * The logarithm of the gain, as near to zero as the data allow. With noise on both sides it lies
   * between the slopes of the two regressions, each of which is taken relative to the healthy one.
   */
  double logGain() {
    if (match.correlation() <= 0) {
      return 0;
    }
    double forward = Math.log(match.factor());
    double reverse = Math.log(match.measured() / match.shared() * (1 - usualShare));
    double nearer = forward * reverse > 0 ? Math.min(Math.abs(forward), Math.abs(reverse)) : 0;
    double error = Math.sqrt(usualShare / Math.min(MOST_VALUES, values));
    return Math.signum(forward) * Math.max(0, nearer - error);
  }

  /** How far the two disagree, on the scale of {@link #logGain}. */
  double strain() {
    return misfit() > 1 ? GREATEST_STRAIN : Math.min(GREATEST_STRAIN, Math.abs(logGain()));
  }

  /** The RMS of the difference as a share of the signals', over its limit. */
  double misfit() {
    double share = Math.sqrt(2 * match.residual() / (match.measured() + match.estimated()));
    return share / (LEAST_MISFIT + USUAL_MISFITS * Math.sqrt(usualShare));
  }
}
