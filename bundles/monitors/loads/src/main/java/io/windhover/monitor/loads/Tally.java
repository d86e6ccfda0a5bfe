package io.windhover.monitor.loads;

import io.windhover.api.monitor.Data;
import io.windhover.numerics.fatigue.Rainflow;
import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/**
 * The count at one place on the wall.
 *
 * @param counted with the open half cycles
 * @param typical what the measured time would have done, had all recordings joined on. It gives the
 *     rate of damage, which cycles that span the gaps would otherwise overstate.
 * @param residue of the rainflow count, in MPa as measured
 * @param level the mean stress of the last recording that had one
 */
record Tally(Sums counted, Sums typical, double[] residue, double level) {

  static final Tally EMPTY = new Tally(Sums.NONE, Sums.NONE, new double[0], 0);

  static Tally from(Data data) {
    return new Tally(
        new Sums(data.numbers("counted")),
        new Sums(data.numbers("typical")),
        data.numbers("residue"),
        data.number("level"));
  }

  Data toData() {
    return Data.EMPTY
        .with("counted", counted.values())
        .with("typical", typical.values())
        .with("residue", residue)
        .with("level", level);
  }

  /** Without a slow band the history has no mean, and the fall to zero would count as a cycle. */
  double[] history(Stress.Known stress, double azimuth) {
    double[] history = stress.along().apply(azimuth);
    if (stress.slow()) {
      return history;
    }
    double[] raised = new double[history.length];
    for (int at = 0; at < raised.length; at++) {
      raised[at] = history[at] + level;
    }
    return raised;
  }

  /** {@code duty} is the recording's share of the time since the end of the one before. */
  Tally after(double[] history, Rating rating, int windClass, double duty) {
    Rainflow rainflow = new Rainflow(residue);
    double[] added = added(rainflow, history, rating);
    double[] alone = duty < 1 ? added(new Rainflow(), history, rating) : added;
    double[] usual = new double[Rating.SUMS];
    Arrays.setAll(usual, sum -> alone[sum] + duty * (added[sum] - alone[sum]));
    double mean = StatUtils.sum(history) / history.length;
    return new Tally(
        counted.plus(windClass, added),
        typical.plus(windClass, usual),
        rainflow.residue(),
        Double.isNaN(mean) ? level : mean);
  }

  /** Its open half cycles stay in the sums, and what follows is a new history. */
  Tally closed() {
    return new Tally(counted, typical, new double[0], 0);
  }

  /** See {@link Sums#reweighed}. */
  Tally reweighed(double[] before, double[] after, Exposure exposure) {
    return new Tally(
        counted.reweighed(before, after, exposure),
        typical.reweighed(before, after, exposure),
        residue,
        level);
  }

  double damage() {
    return counted.total(Rating.DAMAGE);
  }

  private static double[] added(Rainflow rainflow, double[] history, Rating rating) {
    double[] before = new double[Rating.SUMS];
    double[] after = new double[Rating.SUMS];
    rainflow.open(rating.into(before));
    rainflow.count(history, rating.into(after));
    rainflow.open(rating.into(after));
    Arrays.setAll(after, sum -> after[sum] - before[sum]);
    return after;
  }
}
