package io.windhover.monitor.loads;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.settings.TurbineFile;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Turbines and recordings for tests. */
final class Records {

  static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

  /** A tube of 80 m whose section modulus is {@link #RESISTANCE}. */
  static final String TUBE =
      "structure: {segments: [{length: 80, diameter: 4, wall: 0.03}], top: {mass: 200000}}\n";

  static final double RESISTANCE = Math.PI / 32 * (Math.pow(4, 4) - Math.pow(3.94, 4)) / 4;

  private Records() {}

  static TurbineFile turbine(String channels, String fatigue, String rest) {
    return Turbines.of(
        "measurements: {tower: {kind: structure, channels: ["
            + channels
            + "]}}\nfatigue: {"
            + fatigue
            + "}\n"
            + rest);
  }

  /** One channel {@code foot} in MPa, and a spot {@code Foot} on it with those further keys. */
  static TurbineFile plain(String keys) {
    return turbine(
        "{name: foot, unit: MPa}", "spots: [{name: Foot, channel: foot, " + keys + "}]", "");
  }

  /** At 1 Hz, so many seconds after the {@link #START}. */
  static Recording at(long second, Signal... signals) {
    return new Recording(
        "tower", "test", START.plusSeconds(second), 1, List.of(signals), Conditions.NONE);
  }

  static Signal stress(String name, double... megapascals) {
    return Signal.of(name, Quantity.STRESS, megapascals.length, at -> 1e6 * megapascals[at]);
  }

  static Recording foot(long second, double... megapascals) {
    return at(second, stress("foot", megapascals));
  }

  static double[] samples(int count, IntToDoubleFunction sample) {
    return IntStream.range(0, count).mapToDouble(sample).toArray();
  }

  /**
   * Ten minutes that rise from 0 by that range and fall back, 100 times; the last fall is cut
   * short.
   */
  static double[] cycles(double range) {
    return samples(600, at -> range * Math.min(at % 6, 6 - at % 6) / 3);
  }

  /** What the monitor makes of a recording with that rig's state and a new description. */
  static Result reconfigured(MonitorRig rig, Turbine turbine, Recording recording) {
    Result result = new Result(recording.time());
    Plan.Run plan = (Plan.Run) new LoadsMonitor().plan(turbine, turbine.measurements().get(0));
    plan.assessor().assess(new Resumed(recording, rig.state(), 1, false), result);
    return result;
  }

  static double number(Result result, String tag) {
    return result.readings().stream()
        .filter(reading -> reading.tag().name().equals(tag))
        .mapToDouble(reading -> reading.value() instanceof Double value ? value : Double.NaN)
        .findFirst()
        .orElseThrow();
  }

  private record Resumed(Recording recording, Data state, int stateVersion, boolean relearns)
      implements Input {
    @Override
    public Optional<Data> sharedBy(String monitor) {
      return Optional.empty();
    }
  }
}
