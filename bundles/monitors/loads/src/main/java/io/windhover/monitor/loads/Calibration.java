package io.windhover.monitor.loads;

import io.windhover.api.monitor.Data;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.stat.StatUtils;

/**
 * What yaw turns have shown of the gauges, with an entry for each. One whose settings have changed
 * since starts afresh.
 */
record Calibration(Layout layout, Data data) {

  /** A zero that moves by more MPa than this would be counted as a cycle. */
  private static final double JUMP = 5;

  private static final String SETTINGS = "settings";
  private static final String ZERO = "zero";
  private static final String AMPLITUDE = "amplitude";
  private static final String FIRST = "firstAmplitude";
  private static final String JUMPS = "jumps";

  Calibration after(List<YawTurn.Wave> turn) {
    Data next = data;
    for (YawTurn.Wave wave : turn) {
      String name = wave.gauge().name();
      boolean jumps = Math.abs(wave.zero() - zero(name)) > JUMP;
      next =
          next.with(
              name,
              Data.EMPTY
                  .with(SETTINGS, layout.calibration(name))
                  .with(ZERO, wave.zero())
                  .with(AMPLITUDE, wave.amplitude())
                  .with(FIRST, number(name, FIRST, wave.amplitude()))
                  .with(JUMPS, number(name, JUMPS, 0) + (jumps ? 1 : 0)));
    }
    return new Calibration(layout, next);
  }

  /** With the latest turn as the measure of gain, as after a repair. */
  Calibration relearned() {
    Data next = data;
    for (String name : data.names()) {
      next = next.with(name, data.data(name).with(FIRST, data.data(name).number(AMPLITUDE)));
    }
    return new Calibration(layout, next);
  }

  /** The gauges that a turn has been seen on. */
  List<String> tracked() {
    return data.names().stream().filter(this::isTracked).toList();
  }

  /** In MPa; 0 until a turn has shown it. */
  double zero(String gauge) {
    return number(gauge, ZERO, 0);
  }

  /** Its wave's amplitude in the latest turn over that in the first. */
  double gain(String gauge) {
    return number(gauge, AMPLITUDE, 1) / number(gauge, FIRST, 1);
  }

  /** The moment of the rotor's weight in N·m, by the median gauge. */
  OptionalDouble overhang() {
    double[] moments =
        tracked().stream()
            .flatMap(
                name ->
                    layout.gauge(name).section().stream()
                        .map(section -> 1e6 * number(name, AMPLITUDE, 0) * section.resistance()))
            .mapToDouble(Double::doubleValue)
            .toArray();
    return moments.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(StatUtils.percentile(moments, 50));
  }

  /** Changes when the stress that a channel reads no longer joins on to what it read before. */
  String epoch(String channel) {
    return layout.calibration(channel) + " " + number(channel, JUMPS, 0);
  }

  private boolean isTracked(String gauge) {
    return data.has(gauge) && data.data(gauge).text(SETTINGS).equals(layout.calibration(gauge));
  }

  private double number(String gauge, String key, double otherwise) {
    return isTracked(gauge) ? data.data(gauge).number(key) : otherwise;
  }
}
