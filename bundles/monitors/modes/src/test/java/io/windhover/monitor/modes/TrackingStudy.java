package io.windhover.monitor.modes;

import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import io.windhover.simulation.Truth;
import io.windhover.testkit.MonitorRig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Holds the numbered modes against the simulator's truth, from the recording that settles them. */
final class TrackingStudy {
  /** Four pairs of sensors, and a recording every seven hours so that the weather differs. */
  static final String TURBINE =
      """
      measurements:
        tower:
          kind: structure
          rate: 25
          channels:
            - {name: n87, height: 87, azimuth: 0}
            - {name: e87, height: 87, azimuth: 90}
            - {name: n66, height: 66, azimuth: 0}
            - {name: e66, height: 66, azimuth: 90}
            - {name: n44, height: 44, azimuth: 0}
            - {name: e44, height: 44, azimuth: 90}
            - {name: n22, height: 22, azimuth: 0}
            - {name: e22, height: 22, azimuth: 90}
      simulator: {interval: 25200}
      """;

  private final List<double[]> frequencies = new ArrayList<>();
  private final List<double[]> dampings = new ArrayList<>();
  private final List<Truth> truths = new ArrayList<>();

  /**
   * How one number fared against the true mode that it follows best.
   *
   * @param found the share of recordings in which it had a value
   * @param error the median of its absolute error, in percent
   * @param worst the largest
   * @param damped the share of its values whose damping was right within a factor of two, which
   *     tells the first pair apart where frequency cannot
   */
  record Score(
      int number, Truth.Mode mode, double found, double error, double worst, double damped) {
    String describe() {
      return String.format(
          Locale.ROOT,
          "Modes.%d = %s %d at %.3f Hz: found in %.0f %%, error %.2f %% median, %.1f %% worst;"
              + " damping within a factor of two in %.0f %%",
          number,
          mode.plane(),
          mode.order(),
          mode.frequency(),
          100 * found,
          error,
          worst,
          100 * damped);
    }
  }

  TrackingStudy(Turbine turbine, Simulation simulation, int count, boolean withConditions) {
    MonitorRig rig = new MonitorRig(new ModesMonitor(), turbine);
    for (int index = 0; index < count; index++) {
      Recording recording = simulation.recordings(index).get(0);
      rig.assess(withConditions ? recording : recording.withConditions(Conditions.NONE));
      if (index >= Track.WINDOW - 1) {
        frequencies.add(Rigs.figures(rig, "Frequency"));
        dampings.add(Rigs.figures(rig, "Damping"));
        truths.add(simulation.truth(index));
      }
    }
  }

  List<Score> scores() {
    return IntStream.rangeClosed(1, frequencies.get(frequencies.size() - 1).length)
        .mapToObj(
            number ->
                IntStream.range(0, truths.get(0).modes().size())
                    .mapToObj(mode -> score(number, mode))
                    .min(Comparator.comparingDouble(score -> score.error - score.damped))
                    .orElseThrow())
        .toList();
  }

  private Score score(int number, int mode) {
    double[] errors =
        IntStream.range(0, truths.size())
            .filter(at -> frequencies.get(at).length >= number)
            .mapToDouble(
                at ->
                    frequencies.get(at)[number - 1] / truths.get(at).modes().get(mode).frequency())
            .filter(Double::isFinite)
            .map(ratio -> 100 * Math.abs(ratio - 1))
            .sorted()
            .toArray();
    int found = errors.length;
    long damped =
        IntStream.range(0, truths.size())
            .filter(at -> dampings.get(at).length >= number)
            .mapToDouble(
                at -> dampings.get(at)[number - 1] / truths.get(at).modes().get(mode).damping())
            .filter(ratio -> ratio > 0.5 && ratio < 2)
            .count();
    return new Score(
        number,
        truths.get(0).modes().get(mode),
        (double) found / truths.size(),
        found == 0 ? Double.NaN : errors[found / 2],
        found == 0 ? Double.NaN : errors[found - 1],
        (double) damped / found);
  }
}
