package io.windhover.monitor.drivetrain;

import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Holds the band levels of channels whose place is known against fixed limits.
 *
 * @param minPower in kW, since the limits are for production
 */
record LevelJudge(Sensors sensors, Limits limits, double minPower, Watch watch) {

  private record Level(String channel, Descriptor descriptor, Limits.Band band) {

    double share() {
      return descriptor.value() / band.warning();
    }

    String words() {
      return String.format(
          Locale.ROOT,
          "%s %s from %s to %s Hz on %s (warning %s, alarm %s)",
          Words.number(descriptor.value()),
          descriptor.unit(),
          Words.number(band.from()),
          Words.number(band.to()),
          channel,
          Words.number(band.warning()),
          Words.number(band.alarm()));
    }
  }

  /** Whether any channel is known to have both a place and a unit that the limits apply to. */
  boolean applies() {
    return sensors.measurement().channels().stream()
        .filter(channel -> sensors.mounting(channel.name()).isPresent())
        .flatMap(channel -> channel.unit().map(Unit::quantity).stream())
        .anyMatch(quantity -> quantity == Quantity.ACCELERATION || quantity == Quantity.VELOCITY);
  }

  void judge(Recording recording, List<Description> descriptions, Memory memory, Result result) {
    List<Level> levels =
        descriptions.stream()
            .flatMap(this::levels)
            .filter(level -> Double.isFinite(level.share()))
            .toList();
    double power = recording.conditions().get(Condition.POWER).orElse(Double.NaN);
    if (power <= minPower) {
      String words = "the limits apply above " + Words.number(minPower) + " kW";
      watch.standBy(Obstacle.passing(words), memory, result);
    } else if (levels.isEmpty()) {
      String words = "no fit channel was recorded for three periods of its band's lowest frequency";
      watch.standBy(Obstacle.passing(words), memory, result);
    } else {
      Level highest = levels.stream().max(Comparator.comparingDouble(Level::share)).orElseThrow();
      boolean alarming =
          levels.stream().anyMatch(each -> each.descriptor.value() > each.band.alarm());
      Watch.Step step = watch.next(memory, highest.share() > 1, alarming);
      String lead = step.status().isAlarming() ? "High vibration in " + step.tally() + ". " : "";
      String advice =
          step.advice(
              "Check the sensor's mounting and the alignment at the next visit.",
              "Rule out a loose sensor; then inspect alignment, mounts and bearings soon.");
      String reason = lead + "The highest level is " + highest.words() + ".";
      watch.report(step, reason + advice, memory, result);
    }
  }

  private Stream<Level> levels(Description description) {
    return sensors.mounting(description.channel()).map(limits::of).stream()
        .flatMap(
            bands ->
                Stream.of(
                    new Level(
                        description.channel(), description.acceleration(), bands.acceleration()),
                    new Level(description.channel(), description.velocity(), bands.velocity())));
  }
}
