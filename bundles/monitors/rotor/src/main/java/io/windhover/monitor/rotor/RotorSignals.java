package io.windhover.monitor.rotor;

import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import io.windhover.mechanics.rotor.RotorChannel;
import io.windhover.mechanics.rotor.RotorDesign;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The channels of one recording by what they sense, in SI units and radians. Series come at a
 * working rate of under 20 Hz, as means of blocks of samples.
 */
final class RotorSignals {

  private static final double WORKING_RATE = 10;

  /** A channel, and the factor that takes its samples to SI units and radians. */
  record Sensor(Signal signal, double factor) {

    double at(int sample) {
      return factor * signal.sample(sample);
    }
  }

  private final Recording recording;
  private final RotorDesign design;
  private final int stride;
  private final Map<RotorChannel, Sensor> sensors = new LinkedHashMap<>();
  private final Map<RotorChannel, String> flaws = new HashMap<>();

  RotorSignals(Recording recording, List<String> unfit, RotorDesign design) {
    this.recording = recording;
    this.design = design;
    stride = (int) Math.max(1, recording.rate() / WORKING_RATE);
    for (Signal signal : recording.signals()) {
      RotorChannel channel = RotorChannel.named(signal.name(), design).orElse(null);
      if (channel != null && !sensors.containsKey(channel)) {
        Unit usual = channel.role().usualUnit();
        double toSi = signal.quantity() == Quantity.UNSPECIFIED ? usual.toSi() : 1;
        double radians = usual.quantity() == Quantity.ROTATION ? 2 * Math.PI : 1;
        sensors.put(channel, new Sensor(signal, toSi * radians));
        channel
            .problem(signal.quantity(), design)
            .or(() -> Optional.of("is unfit").filter(unused -> unfit.contains(signal.name())))
            .ifPresent(flaw -> flaws.put(channel, "channel " + signal.name() + " " + flaw));
      }
    }
  }

  /** Samples of the recording to one of a series. */
  int stride() {
    return stride;
  }

  /** Of the series, in Hz. */
  double rate() {
    return recording.rate() / stride;
  }

  /** Of the series. */
  int length() {
    return recording.length() / stride;
  }

  Conditions conditions() {
    return recording.conditions();
  }

  /** Those that are there, fit or not. */
  List<RotorChannel> channels() {
    return List.copyOf(sensors.keySet());
  }

  boolean has(RotorChannel channel) {
    return sensors.containsKey(channel);
  }

  boolean isFit(RotorChannel channel) {
    return has(channel) && !flaws.containsKey(channel);
  }

  /** The blades' channels with their scales, which must stay for what is learned to hold. */
  List<String> layout(Measurement measurement) {
    return sensors.entrySet().stream()
        .filter(entry -> entry.getKey().sensesBlade())
        .map(entry -> entry.getValue().signal.name())
        .map(
            name ->
                name.toLowerCase(Locale.ROOT)
                    + "*"
                    + measurement.channel(name).map(Channel::scale).orElse(1.0))
        .sorted()
        .toList();
  }

  Sensor sensor(RotorChannel channel) throws Obstacle {
    Sensor sensor = sensors.get(channel);
    if (sensor == null) {
      throw Obstacle.lasting("there is no channel " + channel.name(design));
    }
    if (flaws.containsKey(channel)) {
      throw Obstacle.lasting(flaws.get(channel));
    }
    return sensor;
  }

  double[] series(RotorChannel channel) throws Obstacle {
    Sensor sensor = sensor(channel);
    double[] series = new double[length()];
    for (int sample = 0; sample < series.length * stride; sample++) {
      series[sample / stride] += sensor.at(sample) / stride;
    }
    return series;
  }
}
