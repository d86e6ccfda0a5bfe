package io.windhover.monitor.structure;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.numerics.linear.Vectors;
import io.windhover.numerics.statistics.RidgeRegression;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.util.MathArrays;

/**
 * What an indicator should be under given conditions, on the structure as it was during learning.
 *
 * <p>Spells of recordings that were added during service may hold damage too small to have shown.
 * So the fit lets the structure drift from spell to spell, as a random walk, and the prediction
 * leaves the drift out. A spell thus teaches how the indicator follows the conditions from hour to
 * hour, and next to nothing about its level.
 */
final class Expectation {

  /** The variance that the drift gains in a day, in units of the indicator's noise. */
  private static final double DRIFT = 0.1;

  private static final double SECONDS_PER_DAY = 86_400;

  /**
   * How a recording differs from what was expected.
   *
   * @param uncertainty of the expectation; see {@link RidgeRegression#uncertainty}
   */
  record Offset(double[] values, double[] uncertainty) {

    /** The variance of what was expected, over that of a recording: 1 is as good as one look. */
    double novelty() {
      return Vectors.dot(uncertainty, uncertainty);
    }
  }

  private final Function<Conditions, double[]> terms;
  private final RidgeRegression regression;

  /** All is in order of time. */
  Expectation(
      Method method, List<Condition> measured, List<Sample> learned, List<List<Sample>> spells) {
    terms =
        new Terms(measured, learned.stream().map(Sample::conditions).toList())
            .of(method, spells.stream().flatMap(List::stream).map(Sample::conditions).toList());
    List<double[]> rows = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    for (Sample sample : learned) {
      rows.add(terms.apply(sample.conditions()));
      values.add(sample.values());
    }
    double[] steps = new double[spells.size()];
    Instant before = learned.get(learned.size() - 1).time();
    for (int at = 0; at < steps.length; at++) {
      Instant time = spells.get(at).get(0).time();
      steps[at] = Math.sqrt(DRIFT * Math.max(1, days(before, time)));
      before = time;
      for (Sample sample : spells.get(at)) {
        double[] own = terms.apply(sample.conditions());
        if (own.length > 0) {
          rows.add(MathArrays.concatenate(own, Arrays.copyOf(steps, at + 1)));
          values.add(sample.values());
        }
      }
    }
    regression = new RidgeRegression(rows, values);
  }

  /** Empty if the method knows nothing of such conditions. */
  Optional<Offset> offset(Sample sample) {
    return Optional.of(terms.apply(sample.conditions()))
        .filter(own -> own.length > 0)
        .map(
            own ->
                new Offset(
                    MathArrays.ebeSubtract(sample.values(), regression.predict(own)),
                    regression.uncertainty(own)));
  }

  private static double days(Instant from, Instant to) {
    return (double) Duration.between(from, to).toSeconds() / SECONDS_PER_DAY;
  }
}
