package io.windhover.monitor.structure;

import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import java.lang.management.ManagementFactory;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A healthy year of a simulated tower, and damage in three of its seasons. Takes -Dseed. */
class TowerYearBenchmark {

  static final int SEED = Integer.getInteger("seed", 101);
  static final int LEARNING = 600;
  static final int YEAR = 8760;

  /** In late January, right after learning; in July; and in October. */
  private static final List<Integer> ONSETS = List.of(LEARNING, 4500, 7000);

  private static final int PATIENCE = 120;

  @Test
  void healthyYearAndDamage() {
    Turbine turbine = Site.turbine(LEARNING, "", "");
    Simulation healthy = Simulation.of(turbine).withSeed(SEED);
    Site site = new Site(turbine);
    NavigableMap<Integer, Site> forks = new TreeMap<>();
    Map<Status, Integer> statuses = new EnumMap<>(Status.class);
    double seconds = 0;
    int skipped = 0;
    for (int index = 0; index < LEARNING + YEAR; index++) {
      if (ONSETS.contains(index)) {
        forks.put(index, site.fork());
      }
      Site.Screened next = Site.screened(healthy, index);
      double start = cpuSeconds();
      Status status = site.assess(next);
      if (index >= LEARNING) {
        seconds += cpuSeconds() - start;
        statuses.merge(status, 1, Integer::sum);
        skipped += next.screening().flag("accepted") ? 0 : 1;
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
    forks.forEach((onset, fork) -> damage(healthy, onset, fork));
    Simulation creeping = healthy.withFault("S3:10@" + (LEARNING + 1) + "+" + YEAR);
    System.out.println(
        "S3 losing 10 % over the year: " + text(forks.firstEntry().getValue(), creeping, LEARNING, YEAR));
  }

  private static void damage(Simulation healthy, int onset, Site site) {
    System.out.println("delay to ALARM from recording " + onset + ", S1 to S8:");
    for (int loss : new int[] {10, 5, 2, 1}) {
      String delays =
          IntStream.rangeClosed(1, 8)
              .mapToObj(segment -> healthy.withFault("S" + segment + ":" + loss + "@1"))
              .map(damaged -> text(site, damaged, onset, PATIENCE))
              .collect(Collectors.joining(" "));
      System.out.println("  " + loss + " %: " + delays);
    }
    for (List<String> faults :
        List.of(List.of("S2:5", "S7:5"), List.of("Foundation:10"), List.of("Foundation:5"))) {
      Simulation damaged = healthy;
      for (String fault : faults) {
        damaged = damaged.withFault(fault + "@1");
      }
      System.out.println("  " + faults + ": " + text(site, damaged, onset, PATIENCE));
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
