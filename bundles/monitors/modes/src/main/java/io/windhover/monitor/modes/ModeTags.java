package io.windhover.monitor.modes;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Result;
import io.windhover.api.tag.Tag;
import io.windhover.numerics.modal.Mode;
import io.windhover.numerics.regression.Trend;
import java.util.List;
import java.util.Optional;

/** The tags of one measurement's modes. */
record ModeTags(String prefix) {
  private static final double PERCENT = 100;
  private static final double DAYS_PER_YEAR = 365.25;

  /** A trend that chance gives less often than this is named. */
  private static final double SIGNIFICANT = 0.01;

  List<Tag> fromTheStart() {
    return List.of(count(), settled(), reason());
  }

  Tag count() {
    return Tag.count(prefix + ".Count", "Numbered modes found in the last recording");
  }

  Tag settled() {
    return Tag.flag(prefix + ".Settled", "Whether the modes' numbers are final");
  }

  Tag reason() {
    return Tag.text(prefix + ".Reason", "What was found and left out, or why nothing was");
  }

  /** Makes every tracked mode unknown, so that none keeps an earlier recording's values. */
  void forget(Tracker tracker, Result result) {
    for (int number = 1; number <= tracker.numbered().size(); number++) {
      figures(number).forEach(result::unknown);
      for (String channel : tracker.numbered().get(number - 1).look().channels()) {
        result.unknown(shape(number, channel));
      }
    }
  }

  void set(int number, Sighting sighting, Channels channels, Result result) {
    Mode mode = sighting.mode();
    result
        .set(frequency(number), mode.frequency())
        .set(frequencyScatter(number), mode.frequencyScatter())
        .set(damping(number), PERCENT * mode.damping())
        .set(dampingScatter(number), PERCENT * mode.dampingScatter());
    List<String> names = channels.names();
    for (int index = 0; index < names.size(); index++) {
      result.set(shape(number, names.get(index)), sighting.shape()[index]);
    }
  }

  /** A law and a trend stand while their mode is away, but a frequency does not. */
  void forgetNormalised(Data state, Result result) {
    for (int number = 1; number <= Tracker.MAX_MODES; number++) {
      if (History.isIn(state, number)) {
        result.unknown(normalised(number));
      }
    }
  }

  void setNormalised(int number, double frequency, History history, Result result) {
    Optional<Trend> trend = history.trend();
    double slope = trend.map(Trend::slope).orElse(Double.NaN);
    double probability = trend.map(Trend::probability).orElse(Double.NaN);
    result
        .set(normalised(number), frequency)
        .set(
            tag(
                number,
                "TemperatureCoefficient",
                "%/K",
                "Change with temperature of the frequency"),
            PERCENT * history.law().slope())
        .set(
            tag(number, "Trend", "%/year", "Trend of the normalised frequency"),
            PERCENT * DAYS_PER_YEAR * slope)
        .set(
            tag(number, "TrendProbability", "", "Probability that chance gave the trend"),
            probability);
    Tag direction =
        Tag.choice(
            prefix + "." + number + ".TrendDirection",
            List.of("NONE", "FALLING", "RISING"),
            "Significant trend of mode " + number);
    if (trend.isEmpty()) {
      result.unknown(direction);
    } else if (probability < SIGNIFICANT) {
      result.set(direction, slope < 0 ? "FALLING" : "RISING");
    } else {
      result.set(direction, "NONE");
    }
  }

  private Tag normalised(int number) {
    return tag(number, "NormalisedFrequency", "Hz", "Natural frequency at 20 °C");
  }

  private List<Tag> figures(int number) {
    return List.of(
        frequency(number), frequencyScatter(number), damping(number), dampingScatter(number));
  }

  private Tag frequency(int number) {
    return tag(number, "Frequency", "Hz", "Natural frequency");
  }

  private Tag frequencyScatter(int number) {
    return tag(number, "FrequencyScatter", "Hz", "Standard deviation of the frequency");
  }

  private Tag damping(int number) {
    return tag(number, "Damping", "%", "Damping ratio");
  }

  private Tag dampingScatter(int number) {
    return tag(number, "DampingScatter", "%", "Standard deviation of the damping ratio");
  }

  private Tag shape(int number, String channel) {
    return tag(number, "Shape." + channel, "", "Relative amplitude at " + channel);
  }

  private Tag tag(int number, String name, String unit, String meaning) {
    return Tag.number(prefix + "." + number + "." + name, unit, meaning + " of mode " + number);
  }
}
