package io.windhover.monitor.loads;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.stat.StatUtils;

/**
 * Finds the nacelle's turn that untwists the cables. It sweeps the rotor's weight around the tower,
 * so each gauge of a ring draws a slow sine wave about its zero, and they follow each other by
 * their azimuths. Wind does neither.
 */
final class YawTurn {

  /** Samples are averaged over so many seconds, which takes out the sway. */
  private static final double BLOCK_SECONDS = 5;

  /** A turn is sought in windows of so many blocks. */
  private static final int LONGEST = 132;

  private static final int SHORTEST = 48;

  /** The turns that a window may hold. */
  private static final double FEWEST_TURNS = 0.75;

  private static final double MOST_TURNS = 4;
  private static final double TURN_STEP = 0.02;

  /** Of each wave's R², and of the agreement of their phases. */
  private static final double CLEAR = 0.95;

  /** In MPa. */
  private static final double LEAST_AMPLITUDE = 0.1;

  /** A rotor that turns faster, in rpm, has thrust. */
  private static final double IDLING = 3;

  /** One gauge's sine wave, in MPa and radians; {@code fit} is its R². */
  record Wave(Layout.Placed gauge, double zero, double amplitude, double phase, double fit) {}

  private YawTurn() {}

  /** The waves of the gauges that show a turn clearly; none if the recording holds no turn. */
  static List<Wave> find(Ring ring, Gauges gauges) {
    Recording recording = gauges.recording();
    int block = (int) Math.max(1, Math.round(BLOCK_SECONDS * recording.rate()));
    int blocks = recording.length() / block;
    double rpm = recording.conditions().get(Condition.ROTOR_SPEED).orElse(0);
    if (blocks < SHORTEST || Math.abs(rpm) > IDLING) {
      return List.of();
    }
    List<RealVector> means =
        ring.gauges().stream().map(each -> means(gauges.raw(each.name()), block)).toList();
    int window = Math.min(blocks, LONGEST);
    for (int start = 0; start + window <= blocks; start += window / 4) {
      int from = start;
      List<Wave> clear =
          best(ring, means.stream().map(each -> each.getSubVector(from, window)).toList()).stream()
              .filter(wave -> wave.fit > CLEAR && wave.amplitude > LEAST_AMPLITUDE)
              .toList();
      if (Ring.spans(clear.stream().map(Wave::gauge).toList())
          && Math.max(agreement(clear, 1), agreement(clear, -1)) > CLEAR) {
        return clear;
      }
    }
    return List.of();
  }

  private static RealVector means(double[] samples, int block) {
    double[] means = new double[samples.length / block];
    Arrays.setAll(means, at -> StatUtils.mean(samples, at * block, block));
    return new ArrayRealVector(means, false);
  }

  private static List<Wave> best(Ring ring, List<RealVector> means) {
    return DoubleStream.iterate(FEWEST_TURNS, each -> each <= MOST_TURNS, each -> each + TURN_STEP)
        .mapToObj(turns -> fit(ring, means, turns))
        .max(Comparator.comparingDouble(waves -> waves.stream().mapToDouble(Wave::fit).sum()))
        .orElseThrow();
  }

  private static List<Wave> fit(Ring ring, List<RealVector> means, double turns) {
    int count = means.get(0).getDimension();
    RealMatrix design = MatrixUtils.createRealMatrix(count, 3);
    for (int at = 0; at < count; at++) {
      double angle = 2 * Math.PI * turns * at / count;
      design.setRow(at, new double[] {1, Math.cos(angle), Math.sin(angle)});
    }
    DecompositionSolver solver = new QRDecomposition(design).getSolver();
    List<Wave> waves = new ArrayList<>();
    for (int gauge = 0; gauge < means.size(); gauge++) {
      RealVector values = means.get(gauge);
      RealVector terms = solver.solve(values);
      double missed = Math.pow(design.operate(terms).getDistance(values), 2) / count;
      double variance = StatUtils.populationVariance(values.toArray());
      waves.add(
          new Wave(
              ring.gauges().get(gauge),
              terms.getEntry(0),
              Math.hypot(terms.getEntry(1), terms.getEntry(2)),
              Math.atan2(terms.getEntry(2), terms.getEntry(1)),
              variance > 0 ? 1 - missed / variance : 0));
    }
    return waves;
  }

  /** 1 if the waves follow each other just as a turn in that sense would have them. */
  private static double agreement(List<Wave> waves, int sense) {
    double[] lags =
        waves.stream().mapToDouble(each -> each.phase - sense * each.gauge.angle()).toArray();
    return Math.hypot(
            DoubleStream.of(lags).map(Math::cos).sum(), DoubleStream.of(lags).map(Math::sin).sum())
        / lags.length;
  }
}
