package io.windhover.monitor.structure;

import io.windhover.numerics.statistics.LearnedLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;

/** The healthy state as one set of channels sees it: both indicators, and their limits. */
final class Reference {

  /** Folds are stretches of time, since recordings next to each other share their weather. */
  private static final int FOLDS = 5;

  private static final double EXCEEDANCE = 0.01;

  /**
   * No limit is under this multiple of the healthy median. Steady weather during learning gives
   * indicators so alike that the fitted limit alone would take the next season for damage.
   */
  private static final double LEAST_MARGIN = 1.6;

  /** The indicators of one recording, each over its limit. */
  record Indices(double nullSpace, double autoregressive) {
    double damage() {
      return Math.max(nullSpace, autoregressive);
    }
  }

  private final List<String> channels;
  private final double[] scales;
  private final int size;
  private final Calibrated nullSpace;
  private final Calibrated autoregressive;

  /** {@code healthy} is in order of time, and each has all the channels. */
  Reference(List<Signature> healthy, List<String> channels) {
    this.channels = channels;
    scales = channels.stream().mapToDouble(channel -> usualRms(healthy, channel)).toArray();
    size = healthy.size();
    List<Moments> moments = healthy.stream().map(each -> each.moments(channels, scales)).toList();
    nullSpace = Calibrated.on(moments, NullSpaceIndicator::new);
    autoregressive = Calibrated.on(moments, AutoregressiveIndicator::new);
  }

  Indices indices(Signature recording) {
    Moments moments = recording.moments(channels, scales);
    return new Indices(nullSpace.index(moments), autoregressive.index(moments));
  }

  /** How many recordings it rests on. */
  int size() {
    return size;
  }

  boolean isCautious() {
    return nullSpace.cautious;
  }

  private static double usualRms(List<Signature> healthy, String channel) {
    return Math.sqrt(
        StatUtils.geometricMean(
            healthy.stream().mapToDouble(each -> each.variance(channel)).toArray()));
  }

  private record Calibrated(ToDoubleFunction<Moments> indicator, double limit, boolean cautious) {

    /** Recordings that are copies of each other have no scatter but that of rounding. */
    private static final double LEAST_LIMIT = 1e-3;

    /** Sets the limit by cross-validation: an indicator flatters what it was fitted to. */
    static Calibrated on(
        List<Moments> healthy, Function<List<Moments>, ToDoubleFunction<Moments>> fit) {
      double[] unseen = new double[healthy.size()];
      for (int fold = 0; fold < FOLDS; fold++) {
        int from = fold * healthy.size() / FOLDS;
        int to = (fold + 1) * healthy.size() / FOLDS;
        List<Moments> rest = new ArrayList<>(healthy);
        rest.subList(from, to).clear();
        ToDoubleFunction<Moments> indicator = fit.apply(rest);
        for (int at = from; at < to; at++) {
          unseen[at] = indicator.applyAsDouble(healthy.get(at));
        }
      }
      LearnedLimit limit = LearnedLimit.of(unseen, EXCEEDANCE);
      double least = Math.max(LEAST_LIMIT, LEAST_MARGIN * StatUtils.percentile(unseen, 50));
      return new Calibrated(fit.apply(healthy), Math.max(least, limit.value()), limit.cautious());
    }

    double index(Moments recording) {
      return indicator.applyAsDouble(recording) / limit;
    }
  }
}
