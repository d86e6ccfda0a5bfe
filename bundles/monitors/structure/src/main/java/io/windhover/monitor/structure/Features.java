package io.windhover.monitor.structure;

import io.windhover.numerics.statistics.Vectors;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** One indicator over all groups of channels, set up on the mean of the healthy recordings. */
final class Features {

  /**
   * As one standard deviation, the change of all frequencies alike that is no damage. Temperature
   * does that, whether it is measured or not.
   */
  private static final double QUICKENING = 0.005;

  /** So small a change acts linearly. */
  private static final double STEP = 5e-5;

  private static final int EXAMPLES = 48;

  private final Frame frame;
  private final List<Indicator> indicators;
  private final double[] allowance;

  Features(Frame frame, List<Signature> healthy, Function<Moments, Indicator> kind) {
    this.frame = frame;
    List<List<Moments>> moments = healthy.stream().map(frame::moments).toList();
    indicators = Frame.means(moments).stream().map(kind).toList();
    int count = Math.min(EXAMPLES, moments.size());
    allowance =
        Vectors.mean(
            IntStream.range(0, count)
                .mapToObj(at -> effectOfQuickening(moments.get(at * moments.size() / count)))
                .toList());
  }

  Sample of(Signature signature) {
    return new Sample(signature.time(), signature.conditions(), residual(frame.moments(signature)));
  }

  /** What a change that is no damage does to the indicator, as one standard deviation. */
  double[] allowance() {
    return allowance;
  }

  private double[] effectOfQuickening(List<Moments> groups) {
    double[] changed = residual(groups.stream().map(each -> each.quickened(STEP)).toList());
    return MathArrays.scale(QUICKENING / STEP, MathArrays.ebeSubtract(changed, residual(groups)));
  }

  private double[] residual(List<Moments> groups) {
    return MathArrays.concatenate(
        IntStream.range(0, groups.size())
            .mapToObj(at -> indicators.get(at).residual(groups.get(at)))
            .toArray(double[][]::new));
  }
}
