package io.windhover.monitor.sensors;

import io.windhover.numerics.redundancy.MissingData;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * Compares each channel, band by band, with its missing-data estimate from the others.
 *
 * <p>Damage and yaw bend each mode's shape in its own way, so they move the bands differently. A
 * sensor's gain moves all of them alike. Only what most bands show therefore counts.
 */
final class Agreement {

  /** Estimates allow for mode shapes that are uncertain by the root of this. */
  static final double RIDGE = 0.003;

  /** A band counts if the others explained all but this share of the channel, and still do. */
  private static final double REDUNDANT = 0.3;

  /** The limit on the logarithm of a gain that three of four bands show. */
  private static final double GAIN = 0.06;

  /** It widens by how much the bands differ, and if they are few, but by no more than this. */
  private static final double WIDENING = 0.13;

  /** Fewer bands may all hold the same mode. */
  private static final double AMPLE_BANDS = 6;

  private static final double AMPLE_FOR_MISFIT = 4;

  private final Observation observation;
  private final Healthy healthy;
  private final List<String> channels;
  private final double[][] unexplained;
  private final double tolerance;

  /**
   * How one channel compares; gain and misfit are over their limits.
   *
   * @param bands how many counted; none if it has no partner, or too little vibration
   * @param logGain the logarithm of the gain that three of four bands show
   * @param strain the mean disagreement of its bands, whether they are alike or not
   */
  record Score(int bands, double logGain, double gain, double misfit, double strain) {
    double index() {
      return Math.max(gain, misfit);
    }
  }

  Agreement(Observation observation, Healthy healthy, List<String> channels, double tolerance) {
    this.observation = observation;
    this.healthy = healthy;
    this.channels = List.copyOf(channels);
    this.tolerance = tolerance;
    unexplained = observation.unexplained(channels);
  }

  List<String> channels() {
    return channels;
  }

  /** The channels that others can vouch for now. The rest would only spoil the estimates. */
  List<String> comparable() {
    return among(channels).entrySet().stream()
        .filter(each -> each.getValue().bands() > 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The score of each of these channels against the rest of them. */
  Map<String, Score> among(List<String> some) {
    IntFunction<Score> scorer = scorer(some, some);
    Map<String, Score> scores = new LinkedHashMap<>();
    for (int channel = 0; channel < some.size(); channel++) {
      scores.put(some.get(channel), scorer.apply(channel));
    }
    return scores;
  }

  /** The score of one channel against those others. */
  Score of(String channel, List<String> others) {
    return as(channel, channel, others);
  }

  /** The score of one channel if it were in another's place. */
  Score as(String channel, String place, List<String> others) {
    Function<String, List<String>> before =
        name -> Stream.concat(Stream.of(name), others.stream()).toList();
    return scorer(before.apply(channel), before.apply(place)).apply(0);
  }

  /**
   * How unevenly the noise floors of these channels have changed, as the logarithm of a variance. A
   * gain moves the floor too, so this tells which of two groups that disagree is at fault.
   */
  double unevenness(Collection<String> some) {
    double[] changes = some.stream().mapToDouble(this::floorChange).toArray();
    return Math.log(4 * GAIN * GAIN + StatUtils.populationVariance(changes));
  }

  private double floorChange(String name) {
    int channel = channels.indexOf(name);
    Matrices now = observation.bands().only(channels);
    return Ranks.reachedBy(
        0.5,
        IntStream.range(0, now.count())
            .mapToDouble(
                band ->
                    Math.log(
                        now.variance(band, channel)
                            * unexplained[band][channel]
                            / healthy.ownPower(band, name))));
  }

  private IntFunction<Score> scorer(List<String> some, List<String> places) {
    Matrices then = healthy.only(places);
    Matrices now = observation.bands().only(some);
    List<MissingData> estimates = then.estimates(RIDGE);
    return channel -> {
      int observed = channels.indexOf(some.get(channel));
      List<Comparison> comparisons = new ArrayList<>();
      for (int band = 0; band < then.count(); band++) {
        MissingData estimate = estimates.get(band);
        if (Math.max(estimate.unexplained(channel), unexplained[band][observed]) < REDUNDANT) {
          comparisons.add(
              new Comparison(
                  estimate.match(channel, now.get(band)),
                  estimate.unexplained(channel),
                  observation.values(band)));
        }
      }
      return score(comparisons);
    };
  }

  private Score score(List<Comparison> comparisons) {
    if (comparisons.isEmpty()) {
      return new Score(0, 0, 0, 0, 0);
    }
    double lower = Ranks.reachedBy(0.75, comparisons.stream().mapToDouble(Comparison::logGain));
    double upper =
        -Ranks.reachedBy(0.75, comparisons.stream().mapToDouble(each -> -each.logGain()));
    double fewness = Math.max(0, GAIN * (AMPLE_BANDS / comparisons.size() - 1));
    double limit = GAIN + Math.min(WIDENING, upper - lower + fewness);
    double logGain = Math.max(0, lower) + Math.min(0, upper);
    double misfit =
        Ranks.reachedBy(0.51, comparisons.stream().mapToDouble(Comparison::misfit))
            * Math.sqrt(Math.min(1, comparisons.size() / AMPLE_FOR_MISFIT));
    return new Score(
        comparisons.size(),
        logGain,
        Math.abs(logGain) / limit / tolerance,
        misfit / tolerance,
        comparisons.stream().mapToDouble(Comparison::strain).average().orElseThrow());
  }
}
