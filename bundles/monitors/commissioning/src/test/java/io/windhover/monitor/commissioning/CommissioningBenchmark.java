package io.windhover.monitor.commissioning;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.MonitorRig;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** False findings and accuracy in simulation, for docs/figures/tower.md. */
class CommissioningBenchmark {

  private static final Conditions YAW = Conditions.NONE.with(Condition.YAW, 70);

  @Test
  void orientationInFreeWeather() {
    Turbine truth = Towers.turbine("weather: {windSpeed: [6, 24]}", 0, 90, 0, 90, 0, 90);
    for (int seed = 11; seed <= 16; seed++) {
      MonitorRig right = Towers.rig(0, 90, 0, 90, 0, 90);
      MonitorRig turned = Towers.rig(340, 70, 340, 70, 340, 70);
      int warnings = 0;
      int before = 0;
      double worst = 0;
      for (Recording recording : Towers.recordings(truth, seed, 300)) {
        right.assess(recording);
        turned.assess(recording);
        warnings += right.status(Towers.STATUS).isAlarming() ? 1 : 0;
        before += turned.status(Towers.STATUS).isAlarming() ? 0 : 1;
        worst = Math.max(worst, Math.abs(Towers.error(right, "e22")));
      }
      System.out.printf(
          Locale.ROOT,
          "seed %d: %d false warnings, greatest error %.1f°; all turned by 20°: found after %d as %.1f°%n",
          seed,
          warnings,
          worst,
          before + 1,
          turned.number("Commissioning.YawOffset"));
    }
  }

  @Test
  void decayAfterAStop() {
    for (int stop : new int[] {20, 50, 200}) {
      double[] errors =
          dampings(new Ringing(0.74, 0.52, stop), 200, "ForeAftDamping")
              .map(each -> 100 * (each / 0.74 - 1))
              .toArray();
      System.out.printf(
          Locale.ROOT,
          "stop of %d times the RMS: %d of 200 fitted, error %.1f %% in the mean and %.1f %% RMS%n",
          stop,
          errors.length,
          StatUtils.mean(errors),
          Math.sqrt(StatUtils.sumSq(errors) / errors.length));
    }
  }

  @Test
  void randomVibrationTakenForAStop() {
    for (double damping : new double[] {0.2, 0.5, 1, 3}) {
      long count = dampings(new Ringing(damping, damping, 0), 1000, "Damping").count();
      System.out.println("damping of " + damping + " %, no stop: " + count + " of 1000 fitted");
    }
  }

  private static DoubleStream dampings(Ringing ringing, int count, String tag) {
    MonitorRig rig = Towers.rig(0, 90);
    return IntStream.range(0, count)
        .mapToObj(seed -> rig.assess(ringing.recording(seed, 70, YAW)))
        .flatMap(result -> result.readings().stream())
        .filter(reading -> reading.tag().name().endsWith("." + tag))
        .mapToDouble(reading -> rig.number(reading.tag().name()));
  }
}
