package io.windhover.monitor.rotor;

import io.windhover.mechanics.rotor.RotorDesign;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.stat.StatUtils;

/**
 * A dozen turns or so of the rotor, reduced to what ice and damage change. A blade without the
 * sensors has NaN.
 *
 * @param speed the mean, in rad/s
 * @param pitch the mean, in radians
 * @param temperature in °C; NaN if unknown
 * @param leverage the mean of the {@link Twin}'s
 * @param expected the twin's mean flapwise coordinate, in m
 * @param sags of each blade, the logarithm of its edgewise swing under its own weight
 * @param bends of each blade, its mean flapwise coordinate in m
 */
record Spell(
    double speed,
    double pitch,
    double temperature,
    double leverage,
    double expected,
    double[] sags,
    double[] bends) {

  private static final int TURNS = 12;
  private static final int MOST = 10;
  private static final int SINGLES = 5;
  private static final int FIELDS = SINGLES + 2 * RotorDesign.BLADES;

  /** A recording as one to ten spells. */
  static List<Spell> in(Observation seen) {
    int count = Math.max(1, Math.min(MOST, seen.turns() / TURNS));
    return IntStream.range(0, count)
        .mapToObj(at -> of(seen, at * seen.turns() / count, (at + 1) * seen.turns() / count))
        .toList();
  }

  /** From one turn up to another. */
  static Spell of(Observation seen, int first, int last) {
    UnaryOperator<double[]> part =
        all -> Arrays.copyOfRange(all, first * Turns.POINTS, last * Turns.POINTS);
    double[] pitch = part.apply(seen.twin().pitch());
    double[] inertia = part.apply(seen.inertia());
    double[] sags = new double[RotorDesign.BLADES];
    double[] bends = new double[RotorDesign.BLADES];
    for (int at = 0; at < RotorDesign.BLADES; at++) {
      Optional<double[]> flap =
          Optional.ofNullable(seen.flap().get(at + 1)).map(Bending::first).map(part);
      Optional<double[]> edge =
          Optional.ofNullable(seen.edge().get(at + 1)).map(Bending::first).map(part);
      sags[at] =
          edge.map(each -> sag(each, flap.orElse(new double[each.length]), pitch, inertia))
              .orElse(Double.NaN);
      bends[at] = flap.map(StatUtils::mean).orElse(Double.NaN);
    }
    return new Spell(
        StatUtils.mean(part.apply(seen.twin().speed())),
        StatUtils.mean(pitch),
        seen.temperature(),
        StatUtils.mean(part.apply(seen.twin().leverage())),
        StatUtils.mean(part.apply(seen.twin().flap())),
        sags,
        bends);
  }

  /**
   * The weight acts once a turn, on the chord by the cosine of the pitch. Gusts and shear bend the
   * edge too, but in step with the flap, so a regression on that takes them out. A heavy blade also
   * swings the rotor's speed, which would hide a third of its weight.
   */
  private static double sag(double[] edge, double[] flap, double[] pitch, double[] inertia) {
    double[] edgeMeans = Turns.meanOverTurn(edge);
    double[] flapMeans = Turns.meanOverTurn(flap);
    DMatrixRMaj terms = new DMatrixRMaj(edge.length, 3);
    DMatrixRMaj values = new DMatrixRMaj(edge.length, 2);
    for (int at = 0; at < edge.length; at++) {
      double angle = 2 * Math.PI * at / Turns.POINTS;
      double chord = Math.cos(pitch[at]);
      terms.set(at, 0, chord * Math.cos(angle));
      terms.set(at, 1, chord * Math.sin(angle));
      terms.set(at, 2, flap[at] - flapMeans[at]);
      values.set(at, 0, edge[at] - edgeMeans[at]);
      values.set(at, 1, chord * inertia[at]);
    }
    // The pseudo-inverse bears a flap of zeros, which stands in where none is measured.
    DMatrixRMaj inverse = new DMatrixRMaj(3, 3);
    CommonOps_DDRM.pinv(CommonOps_DDRM.multTransA(terms, terms, null), inverse);
    DMatrixRMaj fit =
        CommonOps_DDRM.mult(inverse, CommonOps_DDRM.multTransA(terms, values, null), null);
    double swing = Math.hypot(fit.get(0, 0), fit.get(1, 0));
    double sag =
        Math.hypot(fit.get(0, 0) - swing * fit.get(0, 1), fit.get(1, 0) - swing * fit.get(1, 1));
    return Math.log(Math.max(Float.MIN_NORMAL, sag));
  }

  static double[] packed(List<Spell> spells) {
    return spells.stream()
        .flatMap(
            each ->
                Stream.of(
                    new double[] {
                      each.speed, each.pitch, each.temperature, each.leverage, each.expected
                    },
                    each.sags,
                    each.bends))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  static List<Spell> unpacked(double[] values) {
    return IntStream.iterate(0, at -> at < values.length, at -> at + FIELDS)
        .mapToObj(
            at ->
                new Spell(
                    values[at],
                    values[at + 1],
                    values[at + 2],
                    values[at + 3],
                    values[at + 4],
                    Arrays.copyOfRange(values, at + SINGLES, at + SINGLES + RotorDesign.BLADES),
                    Arrays.copyOfRange(values, at + SINGLES + RotorDesign.BLADES, at + FIELDS)))
        .toList();
  }
}
