package io.windhover.acquisition.waveform;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A measurement's section {@code recording}: when recordings are cut from its samples.
 *
 * @param rate of the recordings, in Hz
 * @param length samples of each channel in a recording
 * @param every seconds from one scheduled recording to the next
 */
record Cutting(double rate, int length, Optional<Double> every, Optional<Trigger> trigger) {
  private static final double HOUR = 3600;
  private static final double WEEK = 7 * 24 * HOUR;
  private static final double SHORTEST = 0.1;

  /**
   * Starts a recording when a channel's magnitude rises to a level.
   *
   * @param level in SI units
   * @param before samples that the recording reaches back
   * @param pause samples after such a recording in which no other is triggered
   */
  record Trigger(int channel, double level, int before, long pause) {}

  static Cutting read(Measurement measurement, double rate) {
    Settings section = measurement.settings().get("recording");
    if (!section.isPresent()) {
      throw section.error("is needed to cut live samples; add \"recording: {seconds: 10}\"");
    }
    double seconds = section.get("seconds").number(Math.max(SHORTEST, 1 / rate), HOUR);
    int length = (int) Math.min(Math.round(seconds * rate), Integer.MAX_VALUE);
    return new Cutting(
        rate,
        length,
        section.get("every").optional(every -> every.number(seconds, WEEK)),
        section.get("trigger").optional(keys -> trigger(keys, measurement, rate, length)));
  }

  private static Trigger trigger(Settings keys, Measurement measurement, double rate, int length) {
    List<String> names = measurement.channels().stream().map(Channel::name).toList();
    int channel = names.indexOf(keys.get("channel").text());
    if (channel < 0) {
      throw keys.get("channel").error("must be one of " + String.join(", ", names));
    }
    double toSi = measurement.channels().get(channel).unit().map(Unit::toSi).orElse(1.0);
    long before = Math.round(keys.get("before").or(0).number(0, HOUR) * rate);
    if (before >= length) {
      throw keys.get("before")
          .error("is a part of the recording, so must be less than its seconds");
    }
    long pause = Math.round(keys.get("pause").or(60).number(0, WEEK) * rate);
    return new Trigger(channel, keys.get("level").positive() * toSi, (int) before, pause);
  }

  boolean isContinuous() {
    return every.isEmpty() && trigger.isEmpty();
  }

  int before() {
    return trigger.map(Trigger::before).orElse(0);
  }

  String describe() {
    List<String> when = new ArrayList<>();
    every.ifPresent(seconds -> when.add("every " + Waveform.plain(seconds) + " s"));
    trigger.ifPresent(unused -> when.add("on a trigger"));
    return Waveform.plain(length / rate)
        + " s at "
        + Waveform.plain(rate)
        + " Hz, "
        + (isContinuous() ? "continuously" : String.join(" and ", when));
  }
}
