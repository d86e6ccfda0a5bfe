package io.windhover.monitor.modes;

import io.windhover.api.recording.Recording;
import io.windhover.numerics.modal.Method;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Runs the monitor and reads its tags. */
final class Rigs {
  private Rigs() {}

  static MonitorRig byDefault() {
    return new MonitorRig(new ModesMonitor(), Turbines.tower());
  }

  static MonitorRig with(String modes) {
    return new MonitorRig(
        new ModesMonitor(),
        Turbines.of("measurements: {tower: {kind: structure, modes: {" + modes + "}}}"));
  }

  static MonitorRig with(Method method) {
    return with("method: " + method.name().toLowerCase(Locale.ROOT));
  }

  /** The frequencies in a first recording. */
  static double[] frequencies(MonitorRig rig, Recording recording) {
    rig.assess(recording);
    return figures(rig, "Frequency");
  }

  /** One figure of each mode by its number, NaN where unknown. */
  static double[] figures(MonitorRig rig, String figure) {
    return IntStream.iterate(
            1, number -> rig.readings().containsKey("Modes." + number + "." + figure), n -> n + 1)
        .mapToDouble(number -> rig.number("Modes." + number + "." + figure))
        .toArray();
  }

  /** How many of the frequencies lie within that share of the expected one. */
  static long near(double[] frequencies, double expected, double share) {
    return Arrays.stream(frequencies).filter(f -> Math.abs(f / expected - 1) <= share).count();
  }
}
