package io.windhover.monitor.rotor;

import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** The figures of the manual's page on the rotor. */
class RotorBenchmark {

  private static final int WINDOW = 8;
  private static final int LEARNING = 126;
  private static final int TRIALS = 20;
  private static final List<String> FAULTS = List.of("Blade2:ice:4", "Blade2:stiffness:5");

  @Test
  void navigationOverAnHour() throws Obstacle {
    Turbine turbine =
        Rotors.turbine(Rotors.units(1, 30, 61), 20, 1, "seconds: 3600, weather: {windSpeed: 12}");
    for (Rotors.Errors errors : Rotors.Errors.of(turbine, List.of(30.0, 61.0), 6)) {
      print("ten minutes: %.3f m, %.1f %%", errors.error(), 100 * errors.error() / errors.size());
    }
  }

  @Test
  void navigationWithSurveyedUnits() throws Obstacle {
    navigation(0.05, new int[][] {{61}, {30, 61}, {20, 41, 61}});
  }

  @Test
  void navigationWithRoughlyMountedUnits() throws Obstacle {
    navigation(0.2, new int[][] {{30, 61}});
  }

  private static void navigation(double misalignment, int[][] layouts) throws Obstacle {
    for (int[] spans : layouts) {
      for (int wind : new int[] {6, 9, 12, 16, 22}) {
        List<Rotors.Errors> all = new ArrayList<>();
        for (int build = 1; build <= 4; build++) {
          String keys =
              "seconds: 200, seed: "
                  + (build + wind)
                  + ", rotor: {build: "
                  + build
                  + ", misalignment: "
                  + misalignment
                  + "}, weather: {windSpeed: "
                  + wind
                  + "}";
          Turbine turbine = Rotors.turbine(Rotors.units(1, spans), 30, 1, keys);
          all.addAll(
              Rotors.Errors.of(turbine, Arrays.stream(spans).asDoubleStream().boxed().toList(), 1));
        }
        print(
            "%d units, %d m/s: %.2f m of %.2f m, %.1f %%; about the mean %.2f m",
            spans.length,
            wind,
            rms(all, Rotors.Errors::error),
            rms(all, Rotors.Errors::size),
            100 * rms(all, Rotors.Errors::error) / rms(all, Rotors.Errors::size),
            rms(all, Rotors.Errors::errorAboutMean));
      }
    }
  }

  /** Two turbines learn, and then meet weather of another seed, with and without each fault. */
  @Test
  void iceAndStiffness() {
    List<Trial> healthy = new ArrayList<>();
    Map<String, List<Trial>> faulty = new LinkedHashMap<>();
    for (int build = 1; build <= 2; build++) {
      Turbine turbine = turbine(LEARNING, 300, build, "temperature: [-12, 8]");
      MonitorRig rig = taught(turbine, LEARNING);
      Simulation later = Simulation.of(turbine).withSeed(50 + build);
      healthy.addAll(trials(rig, later, TRIALS));
      for (String fault : FAULTS) {
        faulty
            .computeIfAbsent(fault, unused -> new ArrayList<>())
            .addAll(trials(rig, later.withFault(fault), TRIALS));
      }
    }
    double[] limits = healthy.stream().mapToDouble(Trial::highest).sorted().toArray();
    print(
        "healthy: %d trials, highest index %.2f, %d recordings with WARNING or ALARM, highest pitch index %.2f",
        limits.length,
        limits[limits.length - 1],
        healthy.stream().mapToInt(Trial::alarming).sum(),
        healthy.stream().mapToDouble(Trial::pitch).max().orElseThrow());
    faulty.forEach(
        (fault, trials) -> {
          for (int percent : new int[] {0, 5, 10, 20, 50}) {
            double limit = limits[limits.length - 1 - limits.length * percent / 100];
            print(
                "%s: %d %% false at %.2f: %d found",
                fault, percent, limit, trials.stream().filter(each -> each.index > limit).count());
          }
          summarise(fault, trials);
        });
  }

  @Test
  void otherChanges() {
    Turbine turbine = turbine(LEARNING, 300, 3, "temperature: [-12, 2]");
    MonitorRig rig = taught(turbine, LEARNING);
    for (String fault : List.of("Blades:ice:4", "Blade2:stiffness:15")) {
      // Healthy recordings first, so that the last fault's name is gone.
      trials(rig, Simulation.of(turbine).withSeed(61), 2);
      summarise(fault, trials(rig, Simulation.of(turbine).withSeed(60).withFault(fault), 8));
    }
  }

  @Test
  void iceFromInertialUnits() {
    Turbine turbine =
        Rotors.turbine(
            Rotors.units(3, 30, 61),
            20,
            30,
            "seconds: 200, weather: {windSpeed: [13, 16], temperature: [-6, 0]}");
    MonitorRig rig = taught(turbine, 30);
    Simulation later = Simulation.of(turbine).withSeed(70);
    summarise("healthy", trials(rig, later, 3));
    summarise("4 kg/m", trials(rig, later.withFault("Blade2:ice:4"), 4));
  }

  @Test
  void stuckPitch() {
    List<Long> delays = new ArrayList<>();
    int wrong = 0;
    for (int wind : new int[] {12, 14, 16, 18, 22}) {
      Turbine turbine = turbine(600, 200, wind, "windSpeed: " + wind);
      Recording healthy = Rotors.recording(Simulation.of(turbine), 0);
      // These recordings end 30 s after the drive sticks.
      Simulation brief = Simulation.of(turbine(600, 80, wind, "windSpeed: " + wind));
      for (int index = 1; index <= 20; index++) {
        int blade = 1 + index % 3;
        Recording stuck =
            Rotors.recording(brief.withFault("Blade" + blade + ":pitch:50@" + (index + 1)), index);
        MonitorRig rig = new MonitorRig(new RotorMonitor(), turbine);
        rig.assess(healthy);
        rig.assess(stuck);
        boolean named = rig.text("Rotor.Blade" + blade + ".Fault").equals("PITCH");
        if (named) {
          delays.add(Rotors.secondOfPitchFault(rig, blade, stuck) - 50);
        }
        wrong += alarming(rig) - (named ? 1 : 0);
      }
    }
    Collections.sort(delays);
    print(
        "%d of 100 named; least %d s, median %d s; %d other blades blamed",
        delays.size(), delays.get(0), delays.get(delays.size() / 2), wrong);
  }

  @Test
  void healthyHoursWithPitchingBlades() {
    Turbine turbine = turbine(12, 600, 4, "windSpeed: [11, 24]");
    Trial all = trial(new MonitorRig(new RotorMonitor(), turbine), Simulation.of(turbine), 0, 72);
    print(
        "12 hours: %d recordings with WARNING or ALARM, highest pitch index %.2f",
        all.alarming, all.pitch);
  }

  /** The indices are those after its last recording: blade 2's, and the highest of the three. */
  private record Trial(
      double index, double highest, double sag, String fault, int alarming, double pitch) {}

  private static List<Trial> trials(MonitorRig rig, Simulation simulation, int count) {
    return IntStream.range(0, count)
        .mapToObj(trial -> trial(rig, simulation, 200 + 72 * trial, WINDOW))
        .toList();
  }

  private static Trial trial(MonitorRig rig, Simulation simulation, int first, int recordings) {
    int alarming = 0;
    double pitch = 0;
    for (int index = first; index < first + recordings; index++) {
      rig.assess(Rotors.recording(simulation, index));
      alarming += Math.min(1, alarming(rig));
      pitch = Math.max(pitch, highest(rig, "PitchIndex"));
    }
    return new Trial(
        rig.number("Rotor.Blade2.Index"),
        highest(rig, "Index"),
        rig.number("Rotor.Blade2.Sag"),
        rig.text("Rotor.Blade2.Fault"),
        alarming,
        pitch);
  }

  private static void summarise(String fault, List<Trial> trials) {
    print(
        "%s: of %d, %d over the limit and %d not judged; median sag %.2f %%; named %s",
        fault,
        trials.size(),
        trials.stream().filter(each -> each.index > 1).count(),
        trials.stream().filter(each -> Double.isNaN(each.index)).count(),
        Medians.of(trials.stream().mapToDouble(Trial::sag).toArray()),
        trials.stream().collect(Collectors.groupingBy(Trial::fault, Collectors.counting())));
  }

  private static Turbine turbine(int learning, int seconds, int build, String weather) {
    return Rotors.turbine(
        Rotors.TIPS,
        10,
        learning,
        "seconds: "
            + seconds
            + ", seed: "
            + build
            + ", rotor: {build: "
            + build
            + "}, weather: {"
            + weather
            + "}");
  }

  private static MonitorRig taught(Turbine turbine, int recordings) {
    MonitorRig rig = new MonitorRig(new RotorMonitor(), turbine);
    Trial all = trial(rig, Simulation.of(turbine), 0, recordings);
    print(
        "learning: %d recordings with WARNING or ALARM, highest pitch index %.2f",
        all.alarming, all.pitch);
    return rig;
  }

  private static int alarming(MonitorRig rig) {
    return (int)
        IntStream.of(1, 2, 3)
            .filter(blade -> rig.status("Rotor.Blade" + blade + ".Status").isAlarming())
            .count();
  }

  private static double highest(MonitorRig rig, String tag) {
    return IntStream.of(1, 2, 3)
        .mapToDouble(blade -> rig.number("Rotor.Blade" + blade + "." + tag))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private static double rms(List<Rotors.Errors> all, ToDoubleFunction<Rotors.Errors> value) {
    return Math.sqrt(StatUtils.sumSq(all.stream().mapToDouble(value).toArray()) / all.size());
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
