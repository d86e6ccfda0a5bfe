package io.windhover.monitor.structure;

import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A healthy year of a simulated tower, and damage in three of its seasons. Takes -Dseed. */
class TowerYearBenchmark {

  static final int SEED = Integer.getInteger("seed", 303);
  static final int LEARNING = 600;
  static final int YEAR = 8760;

  /** In late January, right after learning; in July; and in October. */
  private static final List<Integer> ONSETS = List.of(LEARNING, 4500, 7000);

  private static final int PATIENCE = 120;

  /** Recordings are simulated in batches, some of them ahead of the monitor. */
  private static final int BATCH = 20;

  private static final int AHEAD = 3;

  private final Turbine turbine = Site.turbine(LEARNING, "", "");

  @Test
  void healthyYearAndDamage() {
    Site site = new Site(turbine);
    ExecutorService pool = Executors.newCachedThreadPool();
    List<CompletableFuture<Void>> studies = new ArrayList<>();
    Map<Status, Integer> statuses = new EnumMap<>(Status.class);
    double seconds = 0;
    int skipped = 0;
    Queue<CompletableFuture<List<Site.Screened>>> coming = new ArrayDeque<>();
    IntStream.range(0, AHEAD).forEach(at -> coming.add(batch(at * BATCH, pool)));
    for (int index = 0; index < LEARNING + YEAR; index += BATCH) {
      if (ONSETS.contains(index)) {
        Site fork = site.restarted();
        int onset = index;
        studies.add(CompletableFuture.runAsync(() -> damage(onset, fork), pool));
      }
      List<Site.Screened> batch = coming.remove().join();
      coming.add(batch(index + AHEAD * BATCH, pool));
      for (Site.Screened next : batch) {
        double start = cpuSeconds();
        Status status = site.assess(next);
        if (index >= LEARNING) {
          seconds += cpuSeconds() - start;
          statuses.merge(status, 1, Integer::sum);
          skipped += next.screening().flag("accepted") ? 0 : 1;
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "seed %d, healthy year: %s; %d skipped; %.0f %% of the room for spells; %.1f ms each%n",
        SEED,
        statuses,
        skipped,
        100 * site.memory().baseline().grownShare(),
        1000 * seconds / (YEAR - skipped));
    studies.forEach(CompletableFuture::join);
    pool.shutdown();
  }

  private Simulation simulation(String... faults) {
    Simulation simulation = Simulation.of(turbine).withSeed(SEED);
    for (String fault : faults) {
      simulation = simulation.withFault(fault);
    }
    return simulation;
  }

  private CompletableFuture<List<Site.Screened>> batch(int from, Executor pool) {
    Simulation healthy = simulation();
    return CompletableFuture.supplyAsync(
        () ->
            IntStream.range(from, from + BATCH).mapToObj(at -> Site.screened(healthy, at)).toList(),
        pool);
  }

  private void damage(int onset, Site site) {
    String lead = "delay to ALARM from recording " + onset + ", ";
    for (int loss : new int[] {10, 5, 2, 1}) {
      String delays =
          IntStream.rangeClosed(1, 8)
              .filter(segment -> loss >= 5 || segment % 2 == 1)
              .mapToObj(segment -> "S" + segment)
              .map(
                  name ->
                      name
                          + " "
                          + text(site, simulation(name + ":" + loss + "@1"), onset, PATIENCE))
              .collect(Collectors.joining(", "));
      System.out.println(lead + loss + " %: " + delays);
    }
    for (String faults : List.of("S2:5@1 S7:5@1", "Foundation:10@1", "Foundation:5@1")) {
      Simulation damaged = simulation(faults.split(" ", -1));
      System.out.println(lead + faults + ": " + text(site, damaged, onset, PATIENCE));
    }
    if (onset == LEARNING) {
      String creep = "S3:10@" + (LEARNING + 1) + "+" + YEAR;
      System.out.println(lead + creep + ": " + text(site, simulation(creep), onset, YEAR));
    }
  }

  private static String text(Site site, Simulation damaged, int onset, int patience) {
    OptionalInt delay = site.fork().delay(damaged, onset, patience);
    return delay.isPresent() ? String.valueOf(delay.getAsInt()) : "-";
  }

  private static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
