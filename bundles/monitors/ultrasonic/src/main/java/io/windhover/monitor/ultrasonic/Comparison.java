package io.windhover.monitor.ultrasonic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Each band's change against its limit.
 *
 * @param gap kelvin from the reference, by the stretch or the thermometer, whichever says more
 * @param changes per band; NaN if it is unfit
 * @param limits per band; NaN if it is unfit, or if the gap alone could change it beyond
 *     recognition
 */
record Comparison(Match match, double gap, double[] changes, double[] limits) {

  /** Factors on the change while learning, and on that expected of the noise. */
  private static final double USUAL_MARGIN = 4;

  private static final double NOISE_MARGIN = 3;

  /** Echoes may differ in their stretch by this share of it, which no stretch can undo. */
  private static final double UNEVEN = 0.4;

  /** And in their strength, by this share per kelvin. */
  private static final double FADING = 0.01;

  private static final double MAX_LIMIT = 0.5;

  /** No limit is under {@code minChange}. */
  static Comparison of(Match match, Baseline baseline, double minChange) {
    Fingerprint now = match.fingerprint();
    Fingerprint healthy = match.reference().fingerprint();
    double gap =
        Math.max(Math.abs(match.stretch()) / Match.PER_KELVIN, baseline.kelvinTo(now).orElse(0.0));
    List<Band> bands = now.bands();
    double[] changes = new double[bands.size()];
    Arrays.fill(changes, Double.NaN);
    double[] limits = changes.clone();
    for (int band : now.fitWith(healthy)) {
      double limit =
          minChange
              + Math.max(
                  USUAL_MARGIN * baseline.usual(band),
                  NOISE_MARGIN * (now.noise()[band] + healthy.noise()[band]))
              + allowance(bands.get(band), healthy.pattern(), gap);
      changes[band] = match.change(bands.get(band));
      limits[band] = limit <= MAX_LIMIT ? limit : Double.NaN;
    }
    return new Comparison(match, gap, changes, limits);
  }

  /** The band that is highest against its limit, if any can be judged. */
  Optional<Integer> worst() {
    return judged().boxed().max(Comparator.comparingDouble(this::index));
  }

  /** The places of the bands that have a limit. */
  IntStream judged() {
    return IntStream.range(0, limits.length).filter(band -> !Double.isNaN(limits[band]));
  }

  double index(int band) {
    return changes[band] / limits[band];
  }

  /**
   * The change that so many kelvin may leave. A pattern shows by itself how fast a wrong stretch
   * spoils it; carried on as a square, that never falls short.
   */
  private static double allowance(Band band, double[] pattern, double kelvin) {
    double probe = 0.5 / band.to();
    double probes = UNEVEN * Match.PER_KELVIN * kelvin / probe;
    return band.change(pattern, pattern, probe) * probes * probes + Math.pow(FADING * kelvin, 2);
  }
}
