package io.windhover.monitor.structure;

import io.windhover.numerics.linear.Vectors;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** One indicator over all groups of channels, set up on the mean of the healthy recordings. */
final class Features {

  /** So small a change acts linearly. */
  private static final double STEP = 5e-5;

  private static final int EXAMPLES = 48;

  private final Frame frame;
  private final List<Indicator> indicators;
  private final double[] quickening;

  Features(Frame frame, List<Signature> healthy, Function<Moments, Indicator> kind) {
    this.frame = frame;
    List<List<Moments>> moments = healthy.stream().map(frame::moments).toList();
    indicators = Frame.means(moments).stream().map(kind).toList();
    int count = Math.min(EXAMPLES, healthy.size());
    quickening =
        Vectors.mean(
            IntStream.range(0, count)
                .mapToObj(at -> effectOfQuickening(healthy.get(at * healthy.size() / count)))
                .toList());
  }

  Sample of(Signature signature) {
    return new Sample(signature.time(), signature.conditions(), residual(signature));
  }

  /** The derivative of the indicator by the share by which all frequencies rise. */
  double[] quickening() {
    return quickening;
  }

  /** The gains are fitted anew, as they would be to a real recording: they take up part of it. */
  private double[] effectOfQuickening(Signature signature) {
    double[] changed = residual(signature.quickened(STEP));
    return MathArrays.scale(1 / STEP, MathArrays.ebeSubtract(changed, residual(signature)));
  }

  private double[] residual(Signature signature) {
    List<Moments> groups = frame.moments(signature);
    return MathArrays.concatenate(
        IntStream.range(0, groups.size())
            .mapToObj(at -> indicators.get(at).residual(groups.get(at)))
            .toArray(double[][]::new));
  }
}
