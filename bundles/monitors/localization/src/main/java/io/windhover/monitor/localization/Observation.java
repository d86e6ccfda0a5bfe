package io.windhover.monitor.localization;

import io.windhover.api.monitor.Data;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * The tracked modes of one recording.
 *
 * @param time in seconds since 1970
 * @param temperature in °C; NaN if unknown
 * @param windSpeed in m/s; NaN if unknown
 * @param modes by their numbers: the frequency in Hz, then the shape on each channel
 */
record Observation(
    long time,
    double temperature,
    double windSpeed,
    List<String> channels,
    SortedMap<Integer, double[]> modes) {

  /** From what the modes monitor shares. Empty while its numbers can still change. */
  static Optional<Observation> of(Recording recording, Data shared) {
    if (!shared.flag("settled") || shared.list("modes").isEmpty()) {
      return Optional.empty();
    }
    SortedMap<Integer, double[]> modes = new TreeMap<>();
    for (Data mode : shared.list("modes")) {
      RealVector frequency = new ArrayRealVector(1, mode.number("frequency"));
      RealVector shape = new ArrayRealVector(mode.numbers("shape"));
      modes.put((int) mode.count("number"), frequency.append(shape).toArray());
    }
    double wind = recording.conditions().get(Condition.WIND_SPEED).orElse(Double.NaN);
    return Optional.of(
        new Observation(
            recording.time().getEpochSecond(),
            recording.conditions().get(Condition.TEMPERATURE).orElse(Double.NaN),
            wind >= 0 ? wind : Double.NaN,
            shared.texts("channels"),
            modes));
  }

  /** Whether it shows that mode on all those channels. */
  boolean shows(int mode, List<String> on) {
    return modes.containsKey(mode) && channels.containsAll(on) && values(mode, on).getNorm() > 0;
  }

  double frequency(int mode) {
    return numbers(mode)[0];
  }

  /** Of unit length, and of either sign. */
  RealVector shape(int mode, List<String> on) {
    return values(mode, on).unitVector();
  }

  Data toData() {
    Data saved = Data.EMPTY;
    for (int mode : modes.keySet()) {
      saved = saved.with(Integer.toString(mode), numbers(mode));
    }
    return Data.EMPTY
        .with("time", time)
        .with("temperature", temperature)
        .with("windSpeed", windSpeed)
        .withTexts("channels", channels)
        .with("modes", saved);
  }

  static Observation from(Data data) {
    Data saved = data.data("modes");
    SortedMap<Integer, double[]> modes = new TreeMap<>();
    saved.names().forEach(name -> modes.put(Integer.valueOf(name), saved.numbers(name)));
    return new Observation(
        data.count("time"),
        data.number("temperature"),
        data.number("windSpeed"),
        data.texts("channels"),
        modes);
  }

  private RealVector values(int mode, List<String> on) {
    double[] numbers = numbers(mode);
    double[] values = new double[on.size()];
    for (int index = 0; index < values.length; index++) {
      values[index] = numbers[1 + channels.indexOf(on.get(index))];
    }
    return new ArrayRealVector(values, false);
  }

  private double[] numbers(int mode) {
    return Objects.requireNonNull(modes.get(mode));
  }
}
