package io.windhover.monitor.screening;

import io.windhover.api.recording.Signal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.hipparchus.stat.StatUtils;

/**
 * The Mahalanobis distance of each sample from the mean of its block. The covariance is that of the
 * quieter blocks, since an event that rings for a minute would otherwise hide itself.
 */
final class Distances {

  static final int BLOCKS = 20;

  private static final int QUIET_BLOCKS = 15;

  /** In proportion to each variance, so that channels may be copies of each other. */
  private static final double RIDGE = 1e-6;

  /** Some samples in a row: the index of the farthest, and the RMS distance of all. */
  record Stretch(int peak, double distance) {}

  private final List<Signal> signals;
  private final int length;
  private final double[][] means = new double[BLOCKS][];
  private final DMatrixRMaj precision;
  private final double[] distances;

  /** The signals are finite, and longer than {@link #BLOCKS}. */
  Distances(List<Signal> signals) {
    this.signals = signals;
    length = signals.get(0).length();
    Arrays.setAll(means, this::mean);
    List<DMatrixRMaj> blocks = IntStream.range(0, BLOCKS).mapToObj(this::covariance).toList();
    precision = precision(quietest(blocks, precision(quietest(blocks, precision(blocks)))));
    distances = new double[length];
    for (int index = 0; index < length; index++) {
      DMatrixRMaj sample = centred(index);
      distances[index] = Math.sqrt(VectorVectorMult_DDRM.innerProdA(sample, precision, sample));
    }
  }

  double at(int index) {
    return distances[index];
  }

  /** The index of the farthest sample from one index up to another. */
  int peak(int from, int to) {
    int peak = from;
    for (int index = from + 1; index < to; index++) {
      peak = distances[index] > distances[peak] ? index : peak;
    }
    return peak;
  }

  /** The greatest distance from one index up to another; either may lie outside the recording. */
  double greatest(int from, int to) {
    return IntStream.range(Math.max(0, from), Math.min(length, to))
        .mapToDouble(this::at)
        .max()
        .orElse(0);
  }

  /** In each block, the farthest stretch of so many samples, or of a whole block if shorter. */
  List<Stretch> blockPeaks(int samples) {
    int width = Math.min(samples, length / BLOCKS);
    return IntStream.range(0, BLOCKS).mapToObj(block -> blockPeak(block, width)).toList();
  }

  private Stretch blockPeak(int block, int width) {
    int best = start(block);
    double greatest = 0;
    // Steps of a quarter of the width lose little, and keep the work in proportion to the length.
    for (int from = best;
        from < start(block + 1) && from + width <= length;
        from += 1 + width / 4) {
      double squares = StatUtils.sumSq(distances, from, width);
      if (squares > greatest) {
        greatest = squares;
        best = from;
      }
    }
    return new Stretch(peak(best, best + width), Math.sqrt(greatest / width));
  }

  /** The distance of that sample if the channel at that position were not there. */
  double without(int channel, int index) {
    double pull = CommonOps_DDRM.mult(precision, centred(index), null).get(channel);
    double explained = pull * pull / precision.get(channel, channel);
    return Math.sqrt(Math.max(0, distances[index] * distances[index] - explained));
  }

  private int start(int block) {
    return (int) (((long) block * length + BLOCKS - 1) / BLOCKS);
  }

  private double[] mean(int block) {
    return signals.stream()
        .mapToDouble(
            signal ->
                IntStream.range(start(block), start(block + 1))
                    .mapToDouble(signal::sample)
                    .average()
                    .orElseThrow())
        .toArray();
  }

  private DMatrixRMaj centred(int index) {
    double[] mean = means[(int) ((long) index * BLOCKS / length)];
    DMatrixRMaj sample = new DMatrixRMaj(mean.length, 1);
    for (int channel = 0; channel < mean.length; channel++) {
      sample.data[channel] = signals.get(channel).sample(index) - mean[channel];
    }
    return sample;
  }

  private DMatrixRMaj covariance(int block) {
    DMatrixRMaj sum = new DMatrixRMaj(signals.size(), signals.size());
    double weight = 1.0 / (start(block + 1) - start(block));
    for (int index = start(block); index < start(block + 1); index++) {
      DMatrixRMaj sample = centred(index);
      VectorVectorMult_DDRM.rank1Update(weight, sum, sample, sample);
    }
    return sum;
  }

  private static List<DMatrixRMaj> quietest(List<DMatrixRMaj> blocks, DMatrixRMaj precision) {
    return blocks.stream()
        .sorted(Comparator.comparingDouble(b -> VectorVectorMult_DDRM.innerProd(b, precision)))
        .limit(QUIET_BLOCKS)
        .toList();
  }

  private static DMatrixRMaj precision(List<DMatrixRMaj> blocks) {
    DMatrixRMaj matrix = blocks.get(0).createLike();
    blocks.forEach(block -> CommonOps_DDRM.addEquals(matrix, 1.0 / blocks.size(), block));
    for (int channel = 0; channel < matrix.numRows; channel++) {
      matrix.add(channel, channel, RIDGE * matrix.get(channel, channel) + Float.MIN_NORMAL);
    }
    DMatrixRMaj inverse = matrix.createLike();
    if (!CommonOps_DDRM.invertSPD(matrix, inverse)) {
      throw new IllegalStateException("the channels' covariance has no inverse");
    }
    return inverse;
  }
}
