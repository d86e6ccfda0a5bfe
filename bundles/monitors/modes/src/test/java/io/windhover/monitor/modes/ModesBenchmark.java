package io.windhover.monitor.modes;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.numerics.modal.Method;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Prints the figures in docs/figures/tower.md. */
class ModesBenchmark {
  private static final int SYSTEMS = 60;
  private static final int RUNS = 20;

  @ParameterizedTest
  @EnumSource
  void publicData(Method method) {
    for (Map.Entry<String, Recording> variant : Variants.of(PublicData.tower()).entrySet()) {
      double[] found = Rigs.frequencies(Rigs.with(method), variant.getValue());
      print("%s, tower, %s: %s", method, variant.getKey(), list(found));
    }
    compare(method, "Weimar", PublicData.weimar(), PublicData.WEIMAR);
    compare(method, "shear frame", PublicData.koma(), PublicData.KOMA_RECORDED);
  }

  @ParameterizedTest
  @EnumSource
  void randomSystems(Method method) {
    int modes = 0;
    int hits = 0;
    int covered = 0;
    int reported = 0;
    for (int seed = 0; seed < SYSTEMS; seed++) {
      Random random = new Random(seed * 7919L);
      double rate = new double[] {20, 50, 256, 1000}[seed % 4];
      Synthetic system = new Synthetic(seed, 1 + random.nextInt(8), rate, 30_000 / rate);
      double[] truth = new double[2 + random.nextInt(5)];
      double frequency = rate * 0.004 * (1 + 2 * random.nextDouble());
      for (int mode = 0; mode < truth.length; mode++) {
        truth[mode] = frequency;
        double[] shape = Arrays.stream(system.chain(1)).map(x -> random.nextGaussian()).toArray();
        system.mode(frequency, 0.1 * Math.pow(50, random.nextDouble()), shape);
        frequency *= 1.15 + 0.85 * random.nextDouble();
      }
      MonitorRig rig = Rigs.with(method);
      double[] found = Rigs.frequencies(rig, system.noise(0.3).recording());
      double[] scatter = Rigs.figures(rig, "FrequencyScatter");
      modes += truth.length;
      reported += found.length;
      for (double expected : truth) {
        for (int at = 0; at < found.length; at++) {
          if (Math.abs(found[at] / expected - 1) < 0.03) {
            hits++;
            covered += Math.abs(found[at] - expected) < 2 * scatter[at] ? 1 : 0;
            break;
          }
        }
      }
    }
    print(
        "%s, %d random systems: %d of %d modes within 3 %%, %d within twice their scatter, %d others",
        method, SYSTEMS, hits, modes, covered, reported - hits);
  }

  @ParameterizedTest
  @EnumSource
  void whiteNoise(Method method) {
    int count = method == Method.SUBSPACE ? 300 : 60;
    int modes = 0;
    for (int seed = 0; seed < count; seed++) {
      Synthetic noise = new Synthetic(seed, 1 + seed % 12, 50, 6 * Math.pow(100, seed % 5 / 4.0));
      modes += Rigs.frequencies(Rigs.with(method), noise.noise(1).recording()).length;
    }
    print("%s, %d recordings of white noise: %d modes", method, count, modes);
  }

  @Test
  void lineBesideAMode() {
    for (double wander : new double[] {0, 0.02}) {
      for (double rpm : new double[] {Double.NaN, 8.4}) {
        long kept = 0;
        long taken = 0;
        for (int seed = 0; seed < RUNS; seed++) {
          Synthetic tower = new Synthetic(seed, 4, 10, 600);
          tower.mode(0.4, 1, tower.chain(1)).mode(2.9, 1, tower.chain(2)).noise(0.1);
          tower.line(0.42, wander, tower.chain(1));
          if (wander > 0) {
            tower.line(0.84, wander, 0.1, 0.2, 0.3, 0.3);
          }
          Conditions conditions = Conditions.NONE.with(Condition.ROTOR_SPEED, rpm);
          double[] found =
              Rigs.frequencies(Rigs.byDefault(), tower.recording().withConditions(conditions));
          kept += Math.min(1, Rigs.near(found, 0.4, 0.015));
          taken += Math.min(1, Rigs.near(found, 0.42, 0.025));
        }
        print(
            "line 5 %% above a mode, wander %.0f %%, %.1f rpm, %d runs: mode found %d, line taken %d",
            100 * wander, rpm, RUNS, kept, taken);
      }
    }
  }

  @Test
  void lightModesInWholeRatios() {
    long found = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      Synthetic string = new Synthetic(seed, 3, 10, 600).noise(0.1);
      for (int mode = 1; mode <= 3; mode++) {
        string.mode(mode, 0.1, string.chain(mode));
      }
      found += Rigs.frequencies(Rigs.byDefault(), string.recording()).length;
    }
    print("modes of 0.1 %% damping at 1, 2 and 3 Hz: %d of %d found", found, 3 * RUNS);
  }

  @Test
  void tracking() {
    Turbine turbine = Turbines.of(TrackingStudy.TURBINE);
    // The second run has other weather, no conditions, and a sudden loss of stiffness halfway.
    for (boolean plain : new boolean[] {true, false}) {
      Simulation simulation = Simulation.of(turbine);
      print("100 simulated recordings, %s", plain ? "with conditions" : "without, and damaged");
      new TrackingStudy(
              turbine,
              plain ? simulation : simulation.withSeed(2).withFault("S2:40@50"),
              100,
              plain)
          .scores()
          .forEach(score -> print("  %s", score.describe()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void speed(Method method) {
    Synthetic tower = new Synthetic(1, 8, 50, 600);
    double[] frequencies = {0.35, 1.1, 2.9, 5.2, 8.4, 12.6};
    for (int mode = 0; mode < frequencies.length; mode++) {
      tower.mode(frequencies[mode], 2, tower.chain(mode + 1));
    }
    Recording recording = tower.noise(0.1).recording();
    MonitorRig rig = Rigs.with(method);
    double[] seconds = new double[11];
    for (int run = 0; run < seconds.length; run++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      rig.assess(recording);
      seconds[run] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    print("%s, 8 channels, 50 Hz, 10 min: median %.3f s of CPU", method, seconds[5]);
  }

  private static void compare(Method method, String name, Recording whole, double[] truth) {
    for (Map.Entry<String, Recording> variant : Variants.of(whole).entrySet()) {
      double[] found = Rigs.frequencies(Rigs.with(method), variant.getValue());
      long hits = Arrays.stream(truth).filter(f -> Rigs.near(found, f, 0.01) > 0).count();
      long others = Arrays.stream(found).filter(f -> f < 10).count() - hits;
      print(
          "%s, %s, %s: %d of %d within 1 %%, %d others under 10 Hz: %s",
          method, name, variant.getKey(), hits, truth.length, others, list(found));
    }
  }

  private static String list(double[] frequencies) {
    return Arrays.stream(frequencies)
        .mapToObj(frequency -> String.format(Locale.ROOT, "%.3f", frequency))
        .collect(Collectors.joining(" "));
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
