package io.windhover.monitor.ultrasonic;

import io.windhover.api.monitor.Data;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * What is compared of a path.
 *
 * @param resolution Hz from one bin to the next
 * @param pattern per bin, the gain, or the real part of an admittance; NaN where undriven
 * @param levels per band, the mean gain
 * @param noise per band, the {@link Band#change} that noise alone gives; NaN if it is unfit
 * @param temperature in °C, or NaN
 */
record Fingerprint(
    double resolution, double[] pattern, double[] levels, double[] noise, double temperature) {

  /** A band that noise alone changes by more has no pattern to speak of. */
  private static final double MAX_NOISE = 0.05;

  static Fingerprint of(
      Transfer transfer, boolean admittance, double minCoherence, double temperature) {
    double[] pattern = admittance ? transfer.real() : transfer.gain();
    List<Band> bands = Band.within(transfer.resolution(), pattern.length);
    double[] levels = new double[bands.size()];
    double[] noise = new double[bands.size()];
    for (int at = 0; at < noise.length; at++) {
      Band band = bands.get(at);
      double[] values = band.of(pattern);
      double share = StatUtils.mean(band.of(transfer.variance())) / StatUtils.variance(values) / 2;
      boolean fit =
          values.length >= Band.MIN_BINS
              && transfer.coherence(band) >= minCoherence
              && share <= MAX_NOISE;
      levels[at] = StatUtils.mean(band.of(transfer.gain()));
      noise[at] = fit ? share : Double.NaN;
    }
    return new Fingerprint(transfer.resolution(), pattern, levels, noise, temperature);
  }

  static Fingerprint from(Data data) {
    return new Fingerprint(
        data.number("resolution"),
        data.numbers("pattern"),
        data.numbers("levels"),
        data.numbers("noise"),
        data.number("temperature"));
  }

  Data toData() {
    return Data.EMPTY
        .with("resolution", resolution)
        .with("pattern", pattern)
        .with("levels", levels)
        .with("noise", noise)
        .with("temperature", temperature);
  }

  List<Band> bands() {
    return Band.within(resolution, pattern.length);
  }

  /** The places among {@link #bands} of those that are fit. */
  int[] fit() {
    return fitWith(this);
  }

  /** Likewise, of those that are fit in both. */
  int[] fitWith(Fingerprint other) {
    return IntStream.range(0, noise.length)
        .filter(band -> !Double.isNaN(noise[band] + other.noise[band]))
        .toArray();
  }

  /** NaN unless both temperatures are known. */
  double kelvinFrom(Fingerprint other) {
    return Math.abs(temperature - other.temperature);
  }
}
