package io.windhover.monitor.structure;

import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.settings.TurbineFile;
import io.windhover.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** False alarms and delays on structures other than the tower, for docs/figures/tower.md. */
class StructureBenchmark {

  private static final int PATIENCE = 60;

  @Test
  void grandstandInRandomOrders() throws IOException {
    List<Recording> healthy = Trial.grandstand("undamaged");
    List<Recording> damaged = Trial.grandstand("damaged");
    Random random = new Random(1);
    for (int learning : new int[] {20, 10}) {
      Tally tally = new Tally();
      for (int order = 0; order < 100; order++) {
        Collections.shuffle(healthy, random);
        Collections.shuffle(damaged, random);
        Trial trial = new Trial(Trial.turbine(learning, ""));
        trial.assess(healthy.subList(0, learning));
        healthy.subList(learning, healthy.size()).forEach(each -> tally.healthy(trial, each));
        tally.damaged(trial, damaged::get, damaged.size());
      }
      tally.print("grandstand, learning on " + learning);
    }
  }

  @Test
  void cantilever() {
    Cantilever healthy = new Cantilever(10, 6000, 0);
    Cantilever damaged = new Cantilever(10, 6000, 30);
    Trial trial = new Trial(Trial.turbine(100, ""));
    trial.assess(healthy.recordings(0, 100));
    Tally tally = new Tally();
    IntStream.range(100, 4200)
        .forEach(number -> tally.healthy(trial, healthy.recording(number, 1)));
    tally.damaged(trial, number -> damaged.recording(4200 + number, 1), PATIENCE);
    tally.print("cantilever");
  }

  @Test
  void demoWithOtherSeeds() {
    Turbine turbine =
        TurbineFile.read(Path.of(System.getProperty("windhover.root"), "config/demo/turbine.yaml"));
    Tally tally = new Tally();
    for (int seed = 111; seed <= 116; seed++) {
      Simulation simulation = Simulation.of(turbine).withSeed(seed);
      Trial trial = learned(turbine, simulation);
      int index = turbine.learningRecordings();
      while (simulation.describeFaults(index).isEmpty()) {
        tally.healthy(trial, recording(simulation, index++));
      }
      int onset = index;
      tally.damaged(trial, number -> recording(simulation, onset + number), PATIENCE);
    }
    tally.print("demo");
  }

  @Test
  void yongheBridge() throws IOException {
    System.out.println("Yonghe bridge, samples 145 to 216: " + Yonghe.course());
  }

  private static Trial learned(Turbine turbine, Simulation simulation) {
    Trial trial = new Trial(turbine);
    IntStream.range(0, turbine.learningRecordings())
        .forEach(index -> trial.assess(recording(simulation, index)));
    return trial;
  }

  private static Recording recording(Simulation simulation, int index) {
    return simulation.recordings(index).get(0);
  }

  /** Counts recordings that were judged; those in too little wind are left out. */
  private static final class Tally {
    private final DoubleSummaryStatistics healthy = new DoubleSummaryStatistics();
    private final List<Integer> delays = new ArrayList<>();
    private int exceeded;
    private int warned;
    private int alarmed;
    private int missed;

    void healthy(Trial trial, Recording recording) {
      Status status = trial.assess(recording);
      if (Trial.isWindy(recording)) {
        healthy.accept(trial.index());
        exceeded += trial.index() > 1 ? 1 : 0;
        warned += status == Status.WARNING ? 1 : 0;
        alarmed += status == Status.ALARM ? 1 : 0;
      }
    }

    void damaged(Trial trial, IntFunction<Recording> recordings, int patience) {
      int judged = 0;
      for (int number = 0; judged < patience; number++) {
        Recording recording = recordings.apply(number);
        judged += Trial.isWindy(recording) ? 1 : 0;
        if (trial.assess(recording) == Status.ALARM) {
          delays.add(judged);
          return;
        }
      }
      missed++;
    }

    void print(String label) {
      System.out.print(label + ":");
      if (healthy.getCount() > 0) {
        System.out.printf(
            Locale.ROOT,
            " %d healthy, %d over the limit, %d in WARNING, %d in ALARM, index mean %.2f, max %.2f;",
            healthy.getCount(),
            exceeded,
            warned,
            alarmed,
            healthy.getAverage(),
            healthy.getMax());
      }
      Collections.sort(delays);
      if (!delays.isEmpty()) {
        System.out.printf(
            Locale.ROOT,
            " found %d times, after a median of %d and at most %d, %d times after more than 10;",
            delays.size(),
            delays.get(delays.size() / 2),
            delays.get(delays.size() - 1),
            delays.stream().filter(delay -> delay > 10).count());
      }
      System.out.println(missed > 0 ? " missed " + missed + " times" : "");
    }
  }
}
