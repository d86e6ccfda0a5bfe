package io.windhover.api.recording;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A block of synchronous samples of one measurement.
 *
 * @param measurement the measurement's name in {@code turbine.yaml}
 * @param source where it came from, for people: a file's name, say
 * @param time when the first sample was taken
 * @param rate samples per second
 * @param signals at least one, all of one length, each with its own name
 * @param conditions the operating conditions during it
 */
public record Recording(
    String measurement,
    String source,
    Instant time,
    double rate,
    List<Signal> signals,
    Conditions conditions) {

  public Recording {
    signals = List.copyOf(signals);
    if (!(rate > 0 && Double.isFinite(rate))) {
      throw new IllegalArgumentException("the rate must be above zero, but is " + rate);
    }
    if (signals.isEmpty() || signals.get(0).length() == 0) {
      throw new IllegalArgumentException("a recording needs at least one sample");
    }
    Set<String> names = new HashSet<>();
    for (Signal signal : signals) {
      if (!names.add(signal.name())) {
        throw new IllegalArgumentException("two channels are named " + signal.name());
      }
      if (signal.length() != signals.get(0).length()) {
        throw new IllegalArgumentException(
            "channels " + signals.get(0).name() + " and " + signal.name() + " differ in length");
      }
    }
  }

  /** Samples per signal. */
  public int length() {
    return signals.get(0).length();
  }

  public double seconds() {
    return length() / rate;
  }

  public Optional<Signal> signal(String name) {
    return signals.stream().filter(signal -> signal.name().equals(name)).findFirst();
  }

  public Recording withConditions(Conditions during) {
    return new Recording(measurement, source, time, rate, signals, during);
  }
}
