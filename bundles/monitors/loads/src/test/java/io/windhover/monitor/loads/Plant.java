package io.windhover.monitor.loads;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The demo's tower in the simulator, with sensors of every kind, and with gauges that tell the true
 * stress at the {@link #HEIGHTS} and that no monitor is given.
 */
final class Plant {

  static final int[] HEIGHTS = {2, 22, 44, 66, 80};

  static final List<String> ACCELEROMETERS = pairs("a", "m/s2", 87, 66, 44);
  static final List<String> GAUGES = pairs("g", "um/m", 6);
  static final List<String> INCLINOMETERS = pairs("i", "mrad", 87);
  static final List<String> POSITIONS = pairs("d", "m", 87, 66, 44);

  private static final List<String> TRUTH = pairs("t", "MPa", HEIGHTS);

  private final Simulation simulation;

  /** {@code simulator} holds keys of that section; {@code topMass} is the true one, in kg. */
  Plant(String simulator, double topMass) {
    String channels = channels(List.of(ACCELEROMETERS, GAUGES, INCLINOMETERS, POSITIONS, TRUTH));
    simulation =
        Simulation.of(
            Records.turbine(channels, "", structure(topMass) + "simulator: {" + simulator + "}"));
  }

  /** As its owner describes it, with those sensors. */
  static Turbine described(List<List<String>> sensors, String spots) {
    return Records.turbine(
        channels(sensors), "spots: " + spots, structure(350e3) + "learning: {recordings: 20}");
  }

  static String truthAt(int height, int azimuth) {
    return "t" + height + "_" + azimuth;
  }

  Recording whole(int index, String... faults) {
    Simulation spoiled = simulation;
    for (String fault : faults) {
      spoiled = spoiled.withFault(fault);
    }
    return spoiled.recordings(index).get(0);
  }

  /** With that turbine's channels alone. */
  static Recording seenBy(Turbine turbine, Recording whole) {
    List<Signal> signals =
        turbine.measurements().get(0).channels().stream()
            .map(channel -> whole.signal(channel.name()).orElseThrow())
            .toList();
    return new Recording(
        whole.measurement(),
        whole.source(),
        whole.time(),
        whole.rate(),
        signals,
        whole.conditions());
  }

  private static String structure(double topMass) {
    return "structure: {segments: [{length: 87.6, diameter: [6, 3.87], wall: [0.0351, 0.0247], density: 8500}],"
        + " foundation: {rotationalStiffness: 1.5e11}, top: {inertia: 2.4e7, mass: "
        + topMass
        + "}}\n";
  }

  private static String channels(List<List<String>> sensors) {
    return sensors.stream().flatMap(List::stream).collect(Collectors.joining(", "));
  }

  private static List<String> pairs(String kind, String unit, int... heights) {
    List<String> channels = new ArrayList<>();
    for (int height : heights) {
      for (int azimuth : new int[] {0, 90}) {
        channels.add(
            String.format(
                Locale.ROOT,
                "{name: %s%d_%d, unit: %s, height: %d, azimuth: %d}",
                kind,
                height,
                azimuth,
                unit,
                height,
                azimuth));
      }
    }
    return channels;
  }
}
