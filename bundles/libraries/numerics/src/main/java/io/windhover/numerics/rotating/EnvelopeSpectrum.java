package io.windhover.numerics.rotating;

/**
 * The spectrum of the squared envelope of one whitened band, which is the cyclic coherence summed
 * over that band. The band and the spectrum are both in orders.
 */
public final class EnvelopeSpectrum {

  private final double from;
  private final double to;
  private final double resolution;
  private final double impulsiveShare;
  private final NoiseFloor floor;
  private final float[] prominences;

  /** {@code powers} are squared depths of modulation. */
  EnvelopeSpectrum(
      double from,
      double to,
      double impulsiveShare,
      double resolution,
      double[] powers,
      int firstBlock) {
    this.impulsiveShare = impulsiveShare;
    this.from = from;
    this.to = to;
    this.resolution = resolution;
    floor = NoiseFloor.falling(powers, firstBlock);
    prominences = floor.relative(powers);
  }

  /** The band's lower edge. */
  public double from() {
    return from;
  }

  /** The band's upper edge. */
  public double to() {
    return to;
  }

  /** The share of the band's power that comes in bursts, above a steady Gaussian floor. */
  public double impulsiveShare() {
    return impulsiveShare;
  }

  /** Orders from one bin to the next; the same for all bands of a signal. */
  public double resolution() {
    return resolution;
  }

  public int bins() {
    return prominences.length;
  }

  /** A bin's power over the local floor. Under noise it is exponential with a mean of 1. */
  public double prominence(int bin) {
    return prominences[bin];
  }

  /**
   * A bin's amplitude as a share of the band's mean power. Sharp impacts give twice their share of
   * that power.
   */
  public double depth(int bin) {
    return Math.sqrt(prominences[bin] * floor.at(bin));
  }
}
