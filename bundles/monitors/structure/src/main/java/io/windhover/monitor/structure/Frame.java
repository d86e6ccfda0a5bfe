package io.windhover.monitor.structure;

import io.windhover.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Takes a signature to the moments of each group of channels: with the gains evened out, turned
 * into the group's axes, and each channel scaled by its usual RMS.
 */
final class Frame {

  private final List<Axes.Group> groups;
  private final List<double[]> scales;
  private final Gains gains;

  Frame(List<Axes.Group> groups, List<Signature> healthy) {
    this.groups = groups;
    scales = groups.stream().map(group -> usualRms(group, healthy)).toList();
    gains = new Gains(means(healthy.stream().map(each -> mixed(each, mixes(each))).toList()));
  }

  List<Moments> moments(Signature signature) {
    List<DMatrixRMaj> mixes = mixes(signature);
    double[] factors = gains.of(signature, mixes);
    mixes.forEach(mix -> CommonOps_DDRM.multCols(mix, factors));
    return mixed(signature, mixes);
  }

  /** For each group, the mean over some recordings. */
  static List<Moments> means(List<List<Moments>> recordings) {
    return IntStream.range(0, recordings.get(0).size())
        .mapToObj(group -> Moments.mean(recordings.stream().map(each -> each.get(group)).toList()))
        .toList();
  }

  private List<DMatrixRMaj> mixes(Signature signature) {
    List<DMatrixRMaj> mixes = groups.stream().map(group -> group.apply(signature)).toList();
    for (int group = 0; group < mixes.size(); group++) {
      CommonOps_DDRM.divideRows(scales.get(group), mixes.get(group));
    }
    return mixes;
  }

  private static List<Moments> mixed(Signature signature, List<DMatrixRMaj> mixes) {
    return mixes.stream().map(mix -> new Moments(mix.numRows, signature.mixed(mix))).toList();
  }

  private static double[] usualRms(Axes.Group group, List<Signature> healthy) {
    double[] logarithms =
        Vectors.mean(healthy.stream().map(each -> logVariances(group, each)).toList());
    return Arrays.stream(logarithms).map(each -> Math.exp(each / 2)).toArray();
  }

  private static double[] logVariances(Axes.Group group, Signature signature) {
    DMatrixRMaj mix = group.apply(signature);
    DMatrixRMaj covariance = Matrices.sandwich(mix, signature.atLag(0), mix);
    return IntStream.range(0, mix.numRows)
        .mapToDouble(at -> Math.log(covariance.get(at, at) + Double.MIN_NORMAL))
        .toArray();
  }
}
