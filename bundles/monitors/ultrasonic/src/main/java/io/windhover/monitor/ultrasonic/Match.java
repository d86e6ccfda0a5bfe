package io.windhover.monitor.ultrasonic;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.stat.StatUtils;

/**
 * A fingerprint laid over a reference.
 *
 * @param stretch the logarithm of the factor on the reference's frequencies that fits best
 * @param change the mean of {@link Band#change} at that stretch
 */
record Match(Fingerprint fingerprint, Reference reference, double stretch, double change) {

  /** The stretch per kelvin of a glass-fibre laminate, which turns one into the other. */
  static final double PER_KELVIN = 7e-4;

  /** The most that a kelvin may stretch, and the kelvin that the thermometer may be off by. */
  private static final double MOST_PER_KELVIN = 1.5e-3;

  private static final double THERMOMETER_ERROR = 8;
  private static final double MAX_STRETCH = 0.04;

  /** Above this change, the best stretch is one of chance. */
  private static final double UNRELATED = 0.6;

  /** A band's own stretch may differ from the common one by this share of it, and a little. */
  private static final double OWN_SHARE = 0.3;

  private static final double OWN_LEAST = 2e-4;
  private static final int HALVINGS = 5;

  /** With the stretch that suits all bands best, among those that temperature can explain. */
  static Match of(Fingerprint fingerprint, Reference reference) {
    Fingerprint healthy = reference.fingerprint();
    List<Band> all = fingerprint.bands();
    List<Band> bands = Arrays.stream(fingerprint.fitWith(healthy)).mapToObj(all::get).toList();
    DoubleUnaryOperator change =
        stretch ->
            bands.stream()
                .mapToDouble(band -> band.change(fingerprint.pattern(), healthy.pattern(), stretch))
                .average()
                .orElse(1);
    double explained = MOST_PER_KELVIN * (fingerprint.kelvinFrom(healthy) + THERMOMETER_ERROR);
    double reach = explained < MAX_STRETCH ? explained : MAX_STRETCH;
    double best = lowest(change, 0, reach, 2.0 / fingerprint.pattern().length);
    double stretch = change.applyAsDouble(best) < UNRELATED ? best : 0;
    return new Match(fingerprint, reference, stretch, change.applyAsDouble(stretch));
  }

  /** See {@link Reference#position}. */
  double position() {
    return reference.position() + stretch;
  }

  /** The change in one band, at the stretch that suits it: waves differ in what warmth does. */
  double change(Band band) {
    DoubleUnaryOperator own =
        at -> band.change(fingerprint.pattern(), reference.fingerprint().pattern(), at);
    double reach = OWN_SHARE * Math.abs(stretch) + OWN_LEAST;
    return own.applyAsDouble(lowest(own, stretch, reach, Math.min(reach, 1.0 / band.to())));
  }

  /** The gain against the reference's: the median over those bands. */
  double gain(int[] bands) {
    Fingerprint healthy = reference.fingerprint();
    return StatUtils.percentile(
        Arrays.stream(bands)
            .mapToDouble(band -> fingerprint.levels()[band] / healthy.levels()[band])
            .toArray(),
        50);
  }

  /** Where a function with many dips is lowest: first on a grid, then between its points. */
  private static double lowest(
      DoubleUnaryOperator function, double centre, double reach, double step) {
    double best = centre;
    double least = Double.POSITIVE_INFINITY;
    double spacing = step;
    int steps = (int) (reach / step);
    for (int pass = 0; pass <= HALVINGS; pass++) {
      double around = best;
      for (int offset = -steps; offset <= steps; offset++) {
        double at = around + offset * spacing;
        double value = Math.abs(at - centre) <= reach ? function.applyAsDouble(at) : least;
        if (value < least) {
          least = value;
          best = at;
        }
      }
      steps = 1;
      spacing /= 2;
    }
    return best;
  }
}
