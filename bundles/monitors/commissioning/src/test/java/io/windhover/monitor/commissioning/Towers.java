package io.windhover.monitor.commissioning;

import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Simulated towers whose sensors may point elsewhere than described. */
final class Towers {

  static final String STATUS = "Commissioning.Status";
  static final String REASON = "Commissioning.Reason";

  private static final int[] HEIGHTS = {87, 55, 22};

  private Towers() {}

  /** Pairs n87 and e87, n55 and e55, n22 and e22, for as many azimuths as are given. */
  static Turbine turbine(String simulator, int... azimuths) {
    String channels =
        IntStream.range(0, azimuths.length)
            .mapToObj(
                at ->
                    String.format(
                        Locale.ROOT,
                        "{name: %1$s%2$d, height: %2$d, azimuth: %3$d}",
                        at % 2 == 0 ? "n" : "e",
                        HEIGHTS[at / 2],
                        azimuths[at]))
            .collect(Collectors.joining(", "));
    return Turbines.of(
        "{measurements: {tower: {rate: 5, channels: ["
            + channels
            + "]}}, simulator: {"
            + simulator
            + "}}");
  }

  static MonitorRig rig(int... azimuths) {
    return new MonitorRig(new CommissioningMonitor(), turbine("", azimuths));
  }

  static List<Recording> recordings(Turbine truth, int seed, int count) {
    Simulation simulation = Simulation.of(truth).withSeed(seed);
    return IntStream.range(0, count).mapToObj(at -> simulation.recordings(at).get(0)).toList();
  }

  static double error(MonitorRig rig, String channel) {
    return rig.number("Commissioning." + channel + ".AzimuthError");
  }

  static double uncertainty(MonitorRig rig, String channel) {
    return rig.number("Commissioning." + channel + ".AzimuthUncertainty");
  }
}
