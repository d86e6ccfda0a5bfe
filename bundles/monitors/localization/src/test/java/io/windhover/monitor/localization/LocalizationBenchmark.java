package io.windhover.monitor.localization;

import io.windhover.api.turbine.Turbine;
import io.windhover.monitor.localization.TowerStudy.Case;
import io.windhover.monitor.localization.TowerStudy.Handicap;
import io.windhover.monitor.localization.Upstream.Seen;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the figures of docs/figures/tower.md. All but the demo assume the alarm and its onset. */
class LocalizationBenchmark {

  private static final int SEED = 2027;
  private static final int[] RECORDINGS = {24, 120};

  /** Losses joined by a plus, or a dash for none; the hour of their onset; maybe a handicap. */
  private static final String CASES =
      """
      S1:10/600 S2:10/1600 S3:10/2600 S4:10/3600 S5:10/4600 S6:10/5600 S7:10/6600 S8:10/7600
      S1:5/8600 S4:5/900 S1:2/2900 S4:2/3900 S1:1/5900 S4:1/6900 S2:15+S7:10/8900
      S4:10+S8:10/1200 Foundation:30/2200 Foundation:10/3200 -/4200 S2:10/5200/NO_CONDITIONS
      S6:10/6200/NO_CONDITIONS S3:10/7200/SENSOR_OUT S7:10/8200/SENSOR_OUT
      """;

  private int intervals;
  private int holding;

  @Test
  void tower() {
    TowerStudy study = TowerStudy.of(SEED);
    Upstream learned = study.learn(600);
    Trial healthy = Trial.learning(study.turbine(), learned.seen());
    List<String> lines = new ArrayList<>();
    long nanos = 0;
    for (String spec : CASES.lines().flatMap(line -> List.of(line.split(" ")).stream()).toList()) {
      Case damage = parse(spec);
      List<Seen> seen = study.damage(learned, damage, 120).seen();
      StringBuilder line = new StringBuilder(spec);
      for (int count : RECORDINGS) {
        Instant end = study.simulation().schedule().time(damage.start() + count);
        List<Seen> fit = seen.stream().filter(each -> each.time().isBefore(end)).toList();
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        line.append(" | " + fit.size() + " fit of " + count + ": ");
        if (!fit.isEmpty()) {
          Trial trial = healthy.alarmedAfter(fit);
          nanos += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
          line.append(describe(trial));
          tally(trial, damage.losses());
        }
      }
      lines.add(line.toString());
    }
    lines.forEach(System.out::println);
    System.out.println(healthy.alarmedAfter(learned.seen().subList(20, 21)).text("Model.Reason"));
    System.out.printf(
        Locale.ROOT,
        "%d of %d intervals hold the truth. Locating takes %.2f s of CPU.%n",
        holding,
        intervals,
        nanos / 1e9 / lines.size() / RECORDINGS.length);
  }

  @Test
  void demo() {
    DemoStory.print(145);
  }

  @Test
  void cantilever() {
    Plant damaged = Cantilever.with(Map.of("S9", 0.8, "S24", 0.8));
    fromRecordings(
        Cantilever.TURBINE, Cantilever.with(Map.of()), Map.of("S9:20+S24:20", damaged), 1200);
  }

  @Test
  void tripod(@TempDir Path folder) throws IOException {
    Tripod tripod = Tripod.writtenTo(folder);
    Map<String, Plant> cases =
        Map.of(
            "LegA:10", tripod.with("LegA", 0.1),
            "LegC:25", tripod.with("LegC", 0.25),
            "Middle:10", tripod.with("Middle", 0.1));
    fromRecordings(tripod.turbine(), tripod.with("LegA", 0), cases, 25);
  }

  /** Through screening and modal analysis: 40 healthy recordings, then 20 of each case. */
  private static void fromRecordings(
      Turbine turbine, Plant sound, Map<String, Plant> cases, double rate) {
    Upstream learned =
        Upstream.FRESH.through(turbine, 40, hour -> sound.recording(hour, rate, 15_000));
    Trial healthy = Trial.learning(turbine, learned.seen());
    for (String name : cases.keySet().stream().sorted().toList()) {
      Upstream damaged =
          learned.through(turbine, 20, hour -> cases.get(name).recording(40 + hour, rate, 15_000));
      Trial trial = healthy.alarmedAfter(damaged.seen());
      System.out.println(name + " | " + describe(trial) + " | " + trial.text("Model.Reason"));
    }
  }

  private static Case parse(String spec) {
    List<String> parts = List.of(spec.split("/"));
    return new Case(
        spec.startsWith("-") ? List.of() : List.of(parts.get(0).split("\\+")),
        Integer.parseInt(parts.get(1)),
        parts.size() > 2 ? Handicap.valueOf(parts.get(2)) : Handicap.NONE);
  }

  /** An interval at a wrong place is held against the first true loss, and without one it fails. */
  private void tally(Trial trial, List<String> losses) {
    for (String which : List.of("", "Second")) {
      String place = trial.text(which + "Location");
      if (!place.equals("null")) {
        double truth =
            losses.stream()
                .filter(loss -> loss.startsWith(place + ":"))
                .findFirst()
                .or(() -> losses.stream().filter(loss -> which.isEmpty()).findFirst())
                .map(loss -> Double.parseDouble(loss.substring(loss.indexOf(':') + 1)))
                .orElse(Double.NaN);
        intervals++;
        boolean holds =
            truth >= trial.number(which + "StiffnessLossLow")
                && truth <= trial.number(which + "StiffnessLossHigh");
        holding += holds ? 1 : 0;
      }
    }
  }

  private static String describe(Trial trial) {
    if (trial.text("Location").equals("null")) {
      return "no place";
    }
    String second =
        trial.text("SecondLocation").equals("null") ? "" : " and " + describe(trial, "Second");
    return describe(trial, "") + second + ", next " + trial.text("RunnerUp");
  }

  private static String describe(Trial trial, String which) {
    return String.format(
        Locale.ROOT,
        "%s %.1f %% (%.1f to %.1f, %.0f %% sure)",
        trial.text(which + "Location"),
        trial.number(which + "StiffnessLoss"),
        trial.number(which + "StiffnessLossLow"),
        trial.number(which + "StiffnessLossHigh"),
        trial.number(which + "LocationConfidence"));
  }
}
