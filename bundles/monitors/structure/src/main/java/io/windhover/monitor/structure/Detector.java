package io.windhover.monitor.structure;

import io.windhover.api.recording.Condition;
import io.windhover.numerics.statistics.LearnedLimit;
import io.windhover.numerics.statistics.PrincipalComponents;
import io.windhover.numerics.statistics.Scatter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * Holds one indicator against its limits, in the latest recording and summed over those before. The
 * limits come from cross-validation, since a fit flatters what it was fitted to.
 */
final class Detector {

  /** The most recordings that evidence is summed over. */
  static final int MEMORY = 48;

  /** In recordings. A short sum is quick on a large change, and a long one finds a small one. */
  private static final int[] SUMS = {4, 12, 24, MEMORY};

  /** Folds are stretches of time, since recordings next to each other share their weather. */
  private static final int FOLDS = 5;

  private static final double EXCEEDANCE = 0.01;
  private static final double SHRINKAGE = 0.2;

  /**
   * No limit for one recording is under this multiple of the healthy median. Steady weather gives
   * distances so alike that the fitted limit alone would take the next season for damage.
   */
  private static final double LEAST_MARGIN = 1.6;

  /**
   * Learning holds few independent sums, and a year some twenty times as many. The seasons also
   * leave a shift that learning never saw, of up to 1.8 times the greatest learned sum in
   * simulation.
   */
  private static final double SUM_MARGIN = 2.2;

  /** Where the temperature is not allowed for, the seasons' shift is greater. */
  private static final double SEASONAL_SUM_MARGIN = 3;

  /** Recordings that are copies of each other have no scatter but that of rounding. */
  private static final double LEAST_LIMIT = 1e-3;

  /** The most that new conditions add to the healthy variance, as a multiple of it. */
  private static final double MAX_WIDENING = 3;

  private static final int MAX_COMPONENTS = 3;

  /** A principal component may go this many times as far as it did during learning. */
  private static final double COMPONENT_REACH = 10;

  private final Method method;
  private final List<Condition> measured;
  private final List<Sample> learned;
  private final Warmth warmth;
  private final Expectation asLearned;
  private final Scatter scatter;
  private final double usual;
  private final ToDoubleFunction<Deviation> doubt;
  private final LearnedLimit limit;
  private final double sumMargin;
  private final Map<Integer, Double> sumLimits = new TreeMap<>();

  /**
   * Learns the scatter and the limits.
   *
   * @param learned ten or more in order of time, each with the conditions that are measured
   * @param quickening see {@link Features#quickening}
   */
  Detector(Method method, List<Condition> measured, List<Sample> learned, double[] quickening) {
    // With no conditions there are no classes, and a regression is the mean.
    this.method = measured.isEmpty() ? Method.REGRESSION : method;
    this.measured = measured;
    this.learned = learned;
    // Classes are too coarse to follow the temperature.
    boolean thermometer = method == Method.REGRESSION && measured.contains(Condition.TEMPERATURE);
    warmth = new Warmth(quickening, thermometer);
    asLearned = expectation(List.of());
    scatter = scatter(learned, asLearned);
    List<List<Deviation>> unseen = IntStream.range(0, FOLDS).mapToObj(this::heldOut).toList();
    double[] distances =
        unseen.stream().flatMap(List::stream).mapToDouble(Deviation::distance).toArray();
    usual = Math.max(LEAST_LIMIT, StatUtils.percentile(distances, 50));
    doubt = warmth.doubt(scatter, usual);
    LearnedLimit fitted = LearnedLimit.of(distances, EXCEEDANCE);
    limit = new LearnedLimit(Math.max(LEAST_MARGIN * usual, fitted.value()), fitted.cautious());
    sumMargin = thermometer ? SUM_MARGIN : SEASONAL_SUM_MARGIN;
    for (int length : SUMS) {
      // Fewer sums than this would say little about their range.
      if (length * FOLDS <= learned.size() && learned.size() >= MEMORY) {
        double greatest =
            unseen.stream().mapToDouble(fold -> greatest(fold, length)).max().orElse(0);
        sumLimits.put(length, sumMargin * Math.max(usual, greatest));
      }
    }
  }

  Expectation asLearned() {
    return asLearned;
  }

  /** From the learned recordings and those spells from service. */
  Expectation expectation(List<List<Sample>> spells) {
    return new Expectation(method, measured, learned, spells);
  }

  /** Limits were learned in the conditions of learning, so they widen with the way from those. */
  Optional<Deviation> deviation(Sample sample, Expectation expectation) {
    double novelty = asLearned.offset(sample).map(Expectation.Offset::novelty).orElse(MAX_WIDENING);
    return expectation.offset(sample).map(offset -> deviation(sample, offset, scatter, novelty));
  }

  /** Of the last recording, alone or with those before it; 1 is the limit. */
  double index(List<Deviation> recent) {
    return index(recent, doubt);
  }

  /** The same, if temperature did nothing but shift all frequencies alike. */
  double indexAtFaceValue(List<Deviation> recent) {
    return index(recent, Warmth.NO_DOUBT);
  }

  /** See {@link Warmth#shift}. */
  double commonShift(Deviation deviation) {
    return warmth.shift(deviation);
  }

  private double index(List<Deviation> recent, ToDoubleFunction<Deviation> inDoubt) {
    Deviation latest = recent.get(recent.size() - 1);
    Evidence evidence = new Evidence(latest, limit.value());
    double widening = Math.hypot(1, inDoubt.applyAsDouble(latest) / latest.spread());
    double index = latest.distance() / widening / limit.value();
    double doubts = evidence.weight(latest) * inDoubt.applyAsDouble(latest);
    for (int length = 2; length <= Math.min(MEMORY, recent.size()); length++) {
      Deviation earlier = recent.get(recent.size() - length);
      evidence.add(earlier);
      doubts += evidence.weight(earlier) * inDoubt.applyAsDouble(earlier);
      Double sumLimit = sumLimits.get(length);
      if (sumLimit != null) {
        // Side effects get the plain margin, however far the weather has raised the limit.
        double shared = Warmth.lasting(length) * doubts / length * sumMargin * usual / sumLimit;
        index = Math.max(index, evidence.strength(shared) / sumLimit);
      }
    }
    return index;
  }

  /** The time of the recording with which a change most likely began. */
  Instant onset(List<Deviation> recent) {
    Deviation first = recent.get(recent.size() - 1);
    Evidence evidence = new Evidence(first, limit.value());
    double greatest = 0;
    for (int at = recent.size() - 2; at >= 0; at--) {
      evidence.add(recent.get(at));
      if (evidence.likelihood(usual) > greatest) {
        greatest = evidence.likelihood(usual);
        first = recent.get(at);
      }
    }
    return first.time();
  }

  /** Whether there were too few recordings to judge the tail, so that the limit was set higher. */
  boolean isCautious() {
    return limit.cautious();
  }

  private List<Deviation> heldOut(int fold) {
    int from = fold * learned.size() / FOLDS;
    int to = (fold + 1) * learned.size() / FOLDS;
    List<Sample> rest = new ArrayList<>(learned);
    rest.subList(from, to).clear();
    Expectation expectation = new Expectation(method, measured, rest, List.of());
    Scatter others = scatter(rest, expectation);
    List<Deviation> deviations = new ArrayList<>();
    for (Sample sample : learned.subList(from, to)) {
      expectation
          .offset(sample)
          .ifPresent(offset -> deviations.add(deviation(sample, offset, others, offset.novelty())));
    }
    return deviations;
  }

  private static Deviation deviation(
      Sample sample, Expectation.Offset offset, Scatter scatter, double novelty) {
    double spread = Math.sqrt(1 + Math.min(MAX_WIDENING, novelty));
    return new Deviation(sample.time(), offset, scatter.weigh(offset.values()), spread);
  }

  private Scatter scatter(List<Sample> samples, Expectation expectation) {
    List<double[]> offsets =
        samples.stream().map(each -> expectation.offset(each).orElseThrow().values()).toList();
    List<double[]> ignored = new ArrayList<>(List.of(warmth.allowance()));
    if (measured.isEmpty()) {
      // The directions in which healthy recordings vary most stand in for the conditions.
      int count = Math.min(MAX_COMPONENTS, offsets.get(0).length / 4);
      PrincipalComponents.leading(offsets, count)
          .forEach(component -> ignored.add(MathArrays.scale(COMPONENT_REACH, component)));
    }
    return new Scatter(offsets, SHRINKAGE, ignored);
  }

  private double greatest(List<Deviation> fold, int length) {
    return IntStream.rangeClosed(length, fold.size())
        .mapToDouble(end -> Evidence.of(fold.subList(end - length, end), limit.value()).strength(0))
        .max()
        .orElse(0);
  }
}
