package io.windhover.numerics.modal;

import io.windhover.numerics.linear.Vectors;
import io.windhover.numerics.signal.Rotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.complex.Complex;
import org.hipparchus.stat.StatUtils;

/**
 * A cluster held against the recording itself. Noise makes stable poles too, so a cluster counts
 * only if the motion in its shape peaks at its frequency by more than chance would.
 */
final class Peak {
  /** In standard deviations of the largest peak that noise makes at one frequency. */
  private static final double MARGIN = 3;

  /** A shoulder on a slope is no peak: it must stand so far above each side. */
  private static final double ABOVE_EACH_SIDE = 1.5;

  private static final double MIN_CYCLES = 20;
  private static final double SAME_SHAPE = 0.85;

  /** Two peaks are apart if the power between them falls to this share of the lower one. */
  private static final double DIP = 0.5;

  /** Keeps the filter from cancelling the mode itself over a small error in its shape. */
  private static final double LOAD = 0.05;

  private final Band band;
  private final Mode mode;

  /** On the band's components. */
  private final Shape shape;

  /** Half-widths in Hz of the peak itself, and of the flanks' inner and outer ends. */
  private final double core;

  private final double inner;
  private final double outer;

  /** Weights on the components that pass this shape, and as little else as they can. */
  private final Shape filter;

  Peak(Band band, Cluster cluster) {
    this(band, cluster.toMode(band), cluster.shape());
  }

  private Peak(Band band, Mode mode, Shape shape) {
    this.band = band;
    this.mode = mode;
    this.shape = shape;
    double frequency = mode.frequency();
    core = Math.max(mode.damping() * frequency, 1.5 / band.seconds());
    outer = Math.min(0.6 * frequency, Math.max(12 * core, 40 / band.seconds()));
    inner = Math.min(4 * core, 0.6 * outer);
    filter = leastVarianceFilter();
  }

  Mode mode() {
    return mode;
  }

  double frequency() {
    return mode.frequency();
  }

  /** The length of the recording, in s. */
  double seconds() {
    return band.seconds();
  }

  /** Above 1 if the peak is beyond chance. */
  double significance() {
    double[] top = powers(-core, core);
    double[] below = powers(-outer, -inner);
    double[] above = powers(inner, outer);
    if (frequency() * seconds() < MIN_CYCLES || top.length == 0 || above.length == 0) {
      return 0;
    }
    double height = StatUtils.mean(top);
    double left = level(below);
    double right = level(above);
    // The shape was fitted to these same bins, so chance is the largest eigenvalue of a Wishart
    // matrix, whose root is near 1 + sqrt(dimensions / observations).
    double chance = 1 + (Math.sqrt(band.components()) + MARGIN) / Math.sqrt(2 * core * seconds());
    return Math.min(
        height / (Math.sqrt(left * right) * chance * chance),
        height / (Math.max(left, right) * ABOVE_EACH_SIDE));
  }

  /** The mean power at its top, in the direction of its shape. */
  double height() {
    double[] top = band.powers(shape, firstBin(-core), endBin(-core, core));
    return top.length == 0 ? 0 : Vectors.mean(top) / shape.squaredNorm();
  }

  /**
   * Whether this adds nothing to the others: it has no peak left once the shapes are taken out of
   * those that no dip parts from it. A model of too high an order splits modes so.
   */
  boolean repeats(List<Peak> others) {
    List<Shape> basis = new ArrayList<>();
    for (Peak other : others) {
      if (band.equals(other.band) && mergesWith(other)) {
        basis.add(basis.stream().reduce(other.shape, Shape::without));
      }
    }
    Shape own = basis.stream().reduce(shape, Shape::without);
    return own.squaredNorm() < (1 - SAME_SHAPE) * shape.squaredNorm()
        || (!basis.isEmpty() && new Peak(band, mode, own).significance() < 1);
  }

  private boolean mergesWith(Peak other) {
    double offset = other.frequency() - frequency();
    double widths = Math.abs(offset) / (core + other.core);
    if (widths < 1 || widths > 4) {
      return widths < 1;
    }
    double between =
        StatUtils.mean(
            powers(offset / 2 - Math.abs(offset) / 4, offset / 2 + Math.abs(offset) / 4));
    return between > DIP * StatUtils.mean(powers(-core, core));
  }

  /** How many times over free vibration would fall to 1/e within the recording. */
  double decays() {
    return 2 * Math.PI * frequency() * mode.damping() * seconds();
  }

  /** The squared magnitude that the background alone gives to {@link #motion}. */
  double noise(double window) {
    double level = Math.sqrt(level(powers(-outer, -inner)) * level(powers(inner, outer)));
    // The window of motion() has a gain of 2 and passes noise over 1.5 of its bins.
    return 6 * level / (band.length() * window * band.rate());
  }

  /**
   * The complex amplitude of the motion, as it turns at its own frequency, at evenly spaced times
   * around the middle of the recording. Decimation trims both ends alike, so bands share that time.
   *
   * @param spacing seconds from one value to the next
   * @param window the length in s of the Hann window behind each value
   */
  Complex[] motion(int count, double spacing, double window) {
    int half = (int) (window * band.rate() / 2);
    double step = 2 * Math.PI * frequency() / band.rate();
    double[] cosines = new double[2 * half + 1];
    double[] sines = new double[2 * half + 1];
    Rotation taper = new Rotation(Math.PI / (half + 1));
    Rotation carrier = new Rotation(step);
    for (int offset = 0; offset <= half; offset++, taper.advance(), carrier.advance()) {
      double weight = (1 + taper.cosine()) / (half + 1);
      cosines[half + offset] = weight * carrier.cosine();
      cosines[half - offset] = cosines[half + offset];
      sines[half - offset] = weight * carrier.sine();
      sines[half + offset] = -sines[half - offset];
    }
    // The filter's output is x - iy.
    double[] x = Vectors.combination(filter.real(), band.samples());
    double[] y = Vectors.combination(filter.imaginary(), band.samples());
    Complex[] motion = new Complex[count];
    for (int index = 0; index < count; index++) {
      double place =
          (band.length() - 1) / 2.0 + (index - (count - 1) / 2.0) * spacing * band.rate();
      int centre = Math.max(half, Math.min(band.length() - 1 - half, (int) Math.round(place)));
      double real = 0;
      double imaginary = 0;
      for (int tap = 0, at = centre - half; tap < cosines.length; tap++, at++) {
        real += cosines[tap] * x[at] + sines[tap] * y[at];
        imaginary += sines[tap] * x[at] - cosines[tap] * y[at];
      }
      motion[index] =
          new Complex(real, imaginary).multiply(new Complex(0, step * (place - centre)).exp());
    }
    return motion;
  }

  /**
   * Capon's filter, on the flanks' cross spectra. It parts close modes by their shapes. The complex
   * system is solved as a real one of twice the size.
   */
  private Shape leastVarianceFilter() {
    int size = band.components();
    double[][] flanks = new double[2 * size][2 * size];
    band.addCrossSpectra(flanks, firstBin(-outer), endBin(-outer, -core));
    band.addCrossSpectra(flanks, firstBin(core), endBin(core, outer));
    DMatrixRMaj cross = new DMatrixRMaj(flanks);
    double load = LOAD * CommonOps_DDRM.trace(cross) / 2 + Double.MIN_NORMAL;
    CommonOps_DDRM.divide(cross, load);
    CommonOps_DDRM.addEquals(cross, CommonOps_DDRM.identity(2 * size));
    DMatrixRMaj weights = new DMatrixRMaj(2 * size, 1);
    CommonOps_DDRM.solve(
        cross,
        CommonOps_DDRM.concatRowsMulti(
            new DMatrixRMaj(shape.real()), new DMatrixRMaj(shape.imaginary())),
        weights);
    return new Shape(
        Arrays.copyOf(weights.data, size), Arrays.copyOfRange(weights.data, size, 2 * size));
  }

  /** Between two offsets in Hz from the peak. */
  private double[] powers(double from, double to) {
    return band.powers(filter, firstBin(from), endBin(from, to));
  }

  private int firstBin(double from) {
    return Math.max(1, (int) Math.ceil((frequency() + from) / band.resolution()));
  }

  /** The bin after the last. */
  private int endBin(double from, double to) {
    int last = (int) ((frequency() + to) / band.resolution());
    return Math.max(firstBin(from), Math.min(band.bins(), last + 1));
  }

  /** The mean of exponentially distributed powers, from their median so as to ignore neighbours. */
  private static double level(double[] powers) {
    return StatUtils.percentile(powers, 50) / Math.log(2);
  }
}
