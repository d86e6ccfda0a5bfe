package io.windhover.simulation.rotor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * Turbulent wind over the rotor's disc, with shear. Five sizes of eddy share the variance as the
 * Kaimal spectrum does, and each is about as wide as the coherence model of IEC 61400-1 has it.
 */
final class WindField {

  /** Along the wind and across it, in m. */
  private static final double[] LENGTHS = {1000, 300, 100, 30, 10};

  private static final double[] WIDTHS = {300, 190, 68, 20, 8};
  private static final double[] VARIANCES = {0.27, 0.24, 0.21, 0.14, 0.14};
  private static final int POINTS = 17;
  private static final double FRAME_SECONDS = 0.25;

  /** As a multiple of the radius. */
  private static final double HUB_HEIGHT = 1.43;

  private final double radius;
  private final SplittableRandom random;
  private final double[] mean = new double[POINTS * POINTS];
  private final List<Eddies> eddies = new ArrayList<>();
  private double[] earlier;
  private double[] later;

  /** How far the present lies from the earlier frame to the later. */
  private double share;

  WindField(Inflow inflow, double radius, SplittableRandom random) {
    this.radius = radius;
    this.random = random;
    double shear = random.nextDouble(0.05, 0.3);
    Arrays.setAll(mean, at -> inflow.wind() * Math.pow(1 + (2 * row(at) - 1) / HUB_HEIGHT, shear));
    for (int size = 0; size < LENGTHS.length; size++) {
      eddies.add(
          new Eddies(
              2 * radius / WIDTHS[size],
              inflow.turbulence() * Math.sqrt(VARIANCES[size]),
              Math.exp(-FRAME_SECONDS * inflow.wind() / LENGTHS[size]),
              random));
    }
    earlier = frame();
    later = frame();
  }

  void advance(double seconds) {
    for (share += seconds / FRAME_SECONDS; share >= 1; share--) {
      earlier = later;
      later = frame();
    }
  }

  /** In m/s, so many metres beside and above the hub, within the radius. */
  double at(double beside, double above) {
    double column = (beside / radius + 1) / 2 * (POINTS - 1);
    double row = (above / radius + 1) / 2 * (POINTS - 1);
    return (1 - share) * between(earlier, POINTS, column, row)
        + share * between(later, POINTS, column, row);
  }

  private double[] frame() {
    double[] frame = mean.clone();
    eddies.forEach(each -> each.addNext(frame, random));
    return frame;
  }

  /** Of a point of the frame, from 0 to 1. */
  private static double row(int point) {
    return Math.floorDiv(point, POINTS) / (POINTS - 1.0);
  }

  private static double between(double[] grid, int side, double column, double row) {
    int corner = ((int) row) * side + (int) column;
    double right = column - (int) column;
    double low = grid[corner] + right * (grid[corner + 1] - grid[corner]);
    double high = grid[corner + side] + right * (grid[corner + side + 1] - grid[corner + side]);
    return low + (row - (int) row) * (high - low);
  }

  /** Eddies of one size: a grid of independent Gauss-Markov processes, laid at random. */
  private static final class Eddies {
    private final int side;
    private final double memory;
    private final double[] nodes;
    private final double[] columns = new double[POINTS * POINTS];
    private final double[] rows = new double[POINTS * POINTS];
    private final double[] gains = new double[POINTS * POINTS];

    Eddies(double cells, double deviation, double memory, SplittableRandom random) {
      this.memory = memory;
      side = (int) cells + 3;
      nodes = DoubleStream.generate(random::nextGaussian).limit((long) side * side).toArray();
      double left = random.nextDouble();
      double bottom = random.nextDouble();
      Arrays.setAll(columns, at -> left + cells * (at % POINTS) / (POINTS - 1));
      Arrays.setAll(rows, at -> bottom + cells * row(at));
      Arrays.setAll(gains, at -> deviation / Math.sqrt(kept(columns[at]) * kept(rows[at])));
    }

    /** The share of the variance that interpolation leaves. */
    private static double kept(double position) {
      double fraction = position % 1;
      return 1 - 2 * fraction * (1 - fraction);
    }

    void addNext(double[] frame, SplittableRandom random) {
      double renewal = Math.sqrt(1 - memory * memory);
      for (int node = 0; node < nodes.length; node++) {
        nodes[node] = memory * nodes[node] + renewal * random.nextGaussian();
      }
      for (int at = 0; at < frame.length; at++) {
        frame[at] += gains[at] * between(nodes, side, columns[at], rows[at]);
      }
    }
  }
}
