package io.windhover.numerics.decrement;

import io.windhover.numerics.signal.Fft;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.hipparchus.stat.StatUtils;

/**
 * The first singular value of the references' spectral matrix, at one resolution. Only the matrix's
 * real part is used, since lightly damped modes are real. White noise gives about 1.
 */
final class SingularSpectrum {

  /** Of Parzen's window, per lag: its bandwidth in cycles, and its sum of squares. */
  private static final double BANDWIDTH = 1.86;

  private static final double SQUARES = 0.54;

  /** The noise that triggering adds, against the mean of the spectrum. */
  private static final double TRIGGER_NOISE = 0.82;

  /** The bins to each side that give a peak's background: about eight bandwidths. */
  private static final int SURROUNDINGS = 30;

  /** A peak must stand so many deviations of the logarithm above it, within these ratios. */
  private static final double DEVIATIONS = 3.5;

  private static final double LEAST_RATIO = 2.5;
  private static final double MOST_RATIO = 12;

  /** A peak needs so many bins to each side. */
  private static final int MARGIN = 5;

  private final double[][][] matrices;
  private final double[] values;
  private final double resolution;
  private final double variance;

  /**
   * From the first so many lags. They are tapered, since a signature that is cut off before it has
   * died away rings across the spectrum.
   */
  SingularSpectrum(Signatures signatures, int lags) {
    int size = signatures.references().length;
    resolution = signatures.rate() / (2 * lags);
    variance = SQUARES * lags / (signatures.seconds() * signatures.rate());
    matrices = new double[lags + 1][size][size];
    double[] even = new double[lags];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        for (int lag = 0; lag < lags; lag++) {
          even[lag] =
              parzen((double) lag / lags)
                  * (signatures.correlation(row, column, lag)
                      + signatures.correlation(column, row, lag));
        }
        even[0] /= 2;
        double[] spectrum = Fft.of(2 * lags).forward(even);
        for (int bin = 0; bin <= lags; bin++) {
          matrices[bin][row][column] = spectrum[2 * bin];
          matrices[bin][column][row] = spectrum[2 * bin];
        }
      }
    }
    values = new double[lags + 1];
    EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(size, false, true);
    Arrays.setAll(values, bin -> Math.abs(solver.getEigenvalue(largest(solver, bin)).real));
  }

  double[] values() {
    return values.clone();
  }

  /** In Hz. */
  double frequency(int bin) {
    return bin * resolution;
  }

  /** In Hz: closer peaks merge. */
  double bandwidth() {
    return 2 * BANDWIDTH * resolution;
  }

  /** The first singular vector. */
  double[] vector(int bin) {
    EigenDecomposition_F64<DMatrixRMaj> solver =
        DecompositionFactory_DDRM.eig(matrices[bin].length, true, true);
    return solver.getEigenVector(largest(solver, bin)).getData();
  }

  /** The bins that stand higher above their surroundings than chance would put them. */
  int[] peaks() {
    return IntStream.range(MARGIN, values.length - MARGIN)
        .filter(bin -> values[bin] > values[bin - 1] && values[bin] >= values[bin + 1])
        .filter(this::standsOut)
        .toArray();
  }

  private boolean standsOut(int bin) {
    double background = Math.max(background(bin, -1), background(bin, 1));
    double deviation = Math.sqrt(variance * (1 + TRIGGER_NOISE / background));
    double needed = Math.max(LEAST_RATIO, Math.min(MOST_RATIO, Math.exp(DEVIATIONS * deviation)));
    return values[bin] > needed * background;
  }

  /** On one side: the median nearby, or the lowest point before a higher peak if that is more. */
  private double background(int bin, int step) {
    double saddle = values[bin];
    for (int at = bin; at >= 0 && at < values.length && values[at] <= values[bin]; at += step) {
      saddle = Math.min(saddle, values[at]);
    }
    int from = step > 0 ? bin + 1 : Math.max(0, bin - SURROUNDINGS);
    int to = step > 0 ? Math.min(values.length, bin + 1 + SURROUNDINGS) : bin;
    return Math.max(saddle, StatUtils.percentile(values, from, to - from, 50));
  }

  /** Decomposes a bin's matrix, and gives the place of the largest eigenvalue. */
  private int largest(EigenDecomposition_F64<DMatrixRMaj> solver, int bin) {
    if (!solver.decompose(new DMatrixRMaj(matrices[bin]))) {
      throw new IllegalArgumentException("the signatures are not finite");
    }
    return IntStream.range(0, solver.getNumberOfEigenvalues())
        .boxed()
        .max(Comparator.comparingDouble(at -> Math.abs(solver.getEigenvalue(at).real)))
        .orElseThrow();
  }

  private static double parzen(double share) {
    return share < 0.5 ? 1 - 6 * share * share * (1 - share) : 2 * Math.pow(1 - share, 3);
  }
}
