package io.windhover.monitor.rotor;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Turbine;
import io.windhover.mechanics.rotor.RotorDesign;
import io.windhover.numerics.inertial.Vector3;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Simulated rotors for tests. */
final class Rotors {

  /** Ready-measured deflections at the three tips. */
  static final String TIPS = "rotorSpeed pitch torque flap1 flap2 flap3 edge1 edge2 edge3";

  private Rotors() {}

  /** An inertial unit on the hub, and one at each of these spans on that many blades. */
  static String units(int blades, int... spans) {
    List<String> places = new ArrayList<>(List.of("Hub"));
    for (int blade = 1; blade <= blades; blade++) {
      for (int span : spans) {
        places.add(blade + "_" + span);
      }
    }
    return places.stream()
        .flatMap(place -> Stream.of("ax", "ay", "az", "gx", "gy", "gz").map(axis -> axis + place))
        .collect(Collectors.joining(" ", "pitch torque ", ""));
  }

  /** {@code channels} are names with spaces between, and {@code simulator} keys of that section. */
  static Turbine turbine(String channels, int rate, int learning, String simulator) {
    return Turbines.of(
        String.format(
            Locale.ROOT,
            """
            learning: {recordings: %d}
            measurements: {rotor: {kind: blades, rate: %d, channels: [{name: %s}]}}
            simulator: {%s}
            """,
            learning,
            rate,
            channels.replace(" ", "}, {name: "),
            simulator));
  }

  static Recording recording(Simulation simulation, int index) {
    return simulation.recordings(index).get(0);
  }

  /** {@code channels} are names with spaces between. */
  static Recording without(Recording recording, String channels) {
    return with(
        recording, recording.signals().stream().filter(each -> !isAmong(each, channels)).toList());
  }

  private static boolean isAmong(Signal signal, String channels) {
    return List.of(channels.split(" ")).contains(signal.name());
  }

  /** With the samples of those channels changed. */
  static Recording with(Recording recording, String channels, DoubleUnaryOperator change) {
    return with(
        recording,
        recording.signals().stream()
            .map(
                each ->
                    isAmong(each, channels)
                        ? Signal.of(
                            each.name(),
                            each.quantity(),
                            each.length(),
                            at -> change.applyAsDouble(each.sample(at)))
                        : each)
            .toList());
  }

  static Recording with(Recording recording, List<Signal> signals) {
    return new Recording(
        "rotor", "test", recording.time(), recording.rate(), signals, recording.conditions());
  }

  /** Whole seconds from the start of the recording to the moment that a blade's reason names. */
  static long secondOfPitchFault(MonitorRig rig, int blade, Recording recording) {
    String named = rig.text("Rotor.Blade" + blade + ".Reason").split(" ", 3)[1];
    return Duration.between(recording.time(), Instant.parse(named)).toSeconds();
  }

  /**
   * The errors of blade 1's outermost unit over some seconds of a recording, in m.
   *
   * @param size the RMS of the true deflection, flapwise and edgewise together
   * @param motion the like, about its mean
   */
  record Errors(double size, double motion, double error, double errorAboutMean) {

    /** For the first recording, which must run throughout. */
    static List<Errors> of(Turbine turbine, List<Double> spans, int windows) throws Obstacle {
      Simulation simulation = Simulation.of(turbine);
      RotorModel model = RotorModel.of(RotorDesign.of(turbine));
      RotorSignals signals = new RotorSignals(recording(simulation, 0), List.of(), model.design());
      List<Vector3> found =
          new BladeNavigation(signals, Running.in(signals, model.design()), model)
              .deflections(1, spans)
              .get(spans.size() - 1);
      String place = "1_" + Math.round(spans.get(spans.size() - 1));
      double[] flap = simulation.trueRotorChannel(0, "flap" + place);
      double[] edge = simulation.trueRotorChannel(0, "edge" + place);
      int stride = signals.stride();
      List<Errors> errors = new ArrayList<>();
      for (int window = 0; window < windows; window++) {
        List<Vector3> truths = new ArrayList<>();
        List<Vector3> misses = new ArrayList<>();
        int from =
            Math.max((int) (Track.SETTLING * signals.rate()), window * found.size() / windows);
        for (int at = from; at < (window + 1) * found.size() / windows; at++) {
          Vector3 truth =
              new Vector3(flap[at * stride + stride / 2], edge[at * stride + stride / 2], 0);
          truths.add(truth);
          misses.add(new Vector3(found.get(at).x(), found.get(at).y(), 0).minus(truth));
        }
        errors.add(new Errors(rms(truths, 0), rms(truths, 1), rms(misses, 0), rms(misses, 1)));
      }
      return errors;
    }

    private static double rms(List<Vector3> vectors, int timesMean) {
      Vector3 mean =
          vectors.stream()
              .reduce(Vector3.ZERO, Vector3::plus)
              .times((double) timesMean / vectors.size());
      return Math.sqrt(
          vectors.stream()
              .map(each -> each.minus(mean))
              .mapToDouble(each -> each.dot(each))
              .average()
              .orElseThrow());
    }
  }
}
