package io.windhover.monitor.drivetrain;

import java.util.BitSet;

/** The bins of an envelope spectrum that something already explains. */
final class LineMask {

  /** As a number of harmonics: as many as the mask has room for. */
  static final int ALL = Integer.MAX_VALUE;

  /** A line is this wide to either side, in cycles over the whole recording. */
  private static final double HALF_WIDTH = 1.5;

  private final double resolution;
  private final double turns;
  private final double highest;
  private final double blur;
  private final BitSet bins = new BitSet();

  /**
   * An empty mask for a recording of so many turns, up to the order {@code highest}.
   *
   * @param blur the share of its order by which a line may be off
   */
  LineMask(double resolution, double turns, double highest, double blur) {
    this.blur = blur;
    this.resolution = resolution;
    this.turns = turns;
    this.highest = highest;
  }

  LineMask blank() {
    return blank(blur);
  }

  LineMask blank(double otherBlur) {
    return new LineMask(resolution, turns, highest, otherBlur);
  }

  /** A new mask with the lines of both. */
  LineMask and(LineMask other) {
    LineMask both = blank();
    both.bins.or(bins);
    both.bins.or(other.bins);
    return both;
  }

  /** Adds the first harmonics of an order, as far as the mask reaches. */
  LineMask addHarmonics(double order, int count) {
    for (int harmonic = 1; harmonic <= count && harmonic * order <= highest; harmonic++) {
      add(harmonic * order);
    }
    return this;
  }

  /** Adds so many sidebands to either side of zero and of the first harmonics of an order. */
  LineMask addSidebands(double order, int harmonics, double spacing, int count) {
    double last = Math.min(harmonics, (highest + count * spacing) / order);
    for (int harmonic = 0; harmonic <= last; harmonic++) {
      for (int side = -count; side <= count; side++) {
        add(Math.abs(harmonic * order + side * spacing));
      }
    }
    return this;
  }

  private void add(double order) {
    double reach = HALF_WIDTH / turns + blur * order;
    if (order - reach <= highest) {
      bins.set(Math.max(0, bin(order - reach)), bin(order + reach) + 1);
    }
  }

  int bin(double order) {
    return (int) Math.round(order / resolution);
  }

  boolean covers(int bin) {
    return bins.get(bin);
  }

  double resolution() {
    return resolution;
  }

  /** How many bins it takes to tell two lines apart. */
  double cell() {
    return 1 / (turns * resolution);
  }
}
