package io.windhover.monitor.sensors;

import io.windhover.numerics.redundancy.MissingData;
import java.util.List;

/** How the learned channels vibrate while they are well. */
final class Healthy {

  private final Matrices bands;
  private final double[] ownPowers;
  private final List<MissingData> estimates;

  /** {@code ownPowers} is, band after band, what usually stays unexplained within a recording. */
  Healthy(Matrices bands, double[] ownPowers) {
    this.bands = bands;
    this.ownPowers = ownPowers.clone();
    estimates = bands.estimates(0);
  }

  List<String> names() {
    return bands.names();
  }

  /** Their covariances within each band, at the usual level. */
  Matrices only(List<String> channels) {
    return bands.only(channels);
  }

  /**
   * The share of a channel's unexplained power that may be its noise, and so stay in a calm. The
   * rest comes from pooling recordings whose mode shapes differ.
   */
  double noiseShare(int band, String name) {
    int channel = names().indexOf(name);
    double pooled = bands.variance(band, channel) * estimates.get(band).unexplained(channel);
    return Math.min(1, ownPower(band, name) / pooled);
  }

  /** What the others usually leave unexplained of a channel within one recording. */
  double ownPower(int band, String name) {
    return ownPowers[band * names().size() + names().indexOf(name)];
  }
}
