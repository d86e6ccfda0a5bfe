package io.windhover.simulation.sensors;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Turns a recording into one with a faulty sensor. */
public sealed interface SensorFault {

  /**
   * The recording with this fault; as it was if it lacks the channel.
   *
   * @param strength from 0 for the healthy samples to 1 for the faulty ones; between, they blend
   */
  Recording applyTo(Recording recording, double strength, SplittableRandom random);

  /** The channel at fault; of two that are swapped, the first. */
  String channel();

  /** Its kind in configuration and tables. */
  String key();

  /** In plain words. */
  String describe();

  /** One sensor has a defect of that size. */
  record Single(String channel, Defect defect, double size) implements SensorFault {

    @Override
    public Recording applyTo(Recording recording, double strength, SplittableRandom random) {
      return recording
          .signal(channel)
          .map(
              signal ->
                  replace(
                      recording,
                      signal,
                      defect.spoil(signal.samples(), recording.rate(), size, random),
                      strength))
          .orElse(recording);
    }

    @Override
    public String key() {
      return defect.key();
    }

    @Override
    public String describe() {
      return "sensor " + channel + " " + defect.phrase();
    }
  }

  /** The cables of two sensors are swapped. */
  record Swap(String channel, String partner) implements SensorFault {

    /** What {@link #key()} gives. */
    public static final String KEY = "swap";

    @Override
    public Recording applyTo(Recording recording, double strength, SplittableRandom random) {
      Signal first = recording.signal(channel).orElse(null);
      Signal second = recording.signal(partner).orElse(null);
      if (first == null || second == null) {
        return recording;
      }
      return replace(
          replace(recording, first, second::sample, strength), second, first::sample, strength);
    }

    @Override
    public String key() {
      return KEY;
    }

    @Override
    public String describe() {
      return "sensors " + channel + " and " + partner + " are swapped";
    }
  }

  private static Recording replace(
      Recording recording, Signal healthy, IntToDoubleFunction faulty, double strength) {
    Signal blend =
        Signal.of(
            healthy.name(),
            healthy.quantity(),
            healthy.length(),
            at -> strength * faulty.applyAsDouble(at) + (1 - strength) * healthy.sample(at));
    return new Recording(
        recording.measurement(),
        recording.source(),
        recording.time(),
        recording.rate(),
        recording.signals().stream()
            .map(signal -> signal.name().equals(blend.name()) ? blend : signal)
            .toList(),
        recording.conditions());
  }
}
