package io.windhover.monitor.structure;

import static io.windhover.monitor.structure.TowerYearBenchmark.LEARNING;
import static io.windhover.monitor.structure.TowerYearBenchmark.SEED;
import static io.windhover.monitor.structure.TowerYearBenchmark.YEAR;

import io.windhover.api.recording.Conditions;
import io.windhover.api.tag.Status;
import io.windhover.simulation.Simulation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * The ways to allow for conditions, on the same recordings: four days in every 24 of a healthy
 * year, and losses of 5 % in July. Takes -Dseed.
 */
class MethodsBenchmark {

  private static final int SPELL = 96;
  private static final int ONE_SPELL_IN = 6;
  private static final int ONSET = LEARNING + (7 * ONE_SPELL_IN + 1) * SPELL;
  private static final int PATIENCE = 72;

  private final Simulation healthy = Simulation.of(Site.turbine(LEARNING, "", "")).withSeed(SEED);

  private final List<Variant> variants =
      List.of(
          new Variant("method: regression", true),
          new Variant("method: classes", true),
          new Variant("method: fuzzy", true),
          new Variant("nacelleAxes: false", true),
          new Variant("", false));

  @Test
  void compare() {
    for (int index = 0; index < LEARNING + YEAR; index++) {
      if (index == ONSET) {
        List.of("S1", "S3", "S5", "S7").forEach(this::damage);
      }
      if (index < LEARNING || (index - LEARNING) / SPELL % ONE_SPELL_IN == 0) {
        Site.Screened next = Site.screened(healthy, index);
        for (Variant variant : variants) {
          Status status = variant.site.assess(variant.seen(next));
          if (index >= LEARNING) {
            variant.statuses.merge(status, 1, Integer::sum);
          }
        }
      }
    }
    variants.forEach(System.out::println);
  }

  private void damage(String segment) {
    Simulation damaged = healthy.withFault(segment + ":5@1");
    List<Site.Screened> recordings = new ArrayList<>();
    for (Variant variant : variants) {
      Site fork = variant.site.fork();
      String delay = "-";
      for (int count = 0; count < PATIENCE && delay.equals("-"); count++) {
        if (count == recordings.size()) {
          recordings.add(Site.screened(damaged, ONSET + count));
        }
        if (fork.assess(variant.seen(recordings.get(count))) == Status.ALARM) {
          delay = String.valueOf(count + 1);
        }
      }
      variant.delays.add(segment + " " + delay);
    }
  }

  private static final class Variant {
    private final String keys;
    private final boolean measured;
    private final Site site;
    private final Map<Status, Integer> statuses = new EnumMap<>(Status.class);
    private final List<String> delays = new ArrayList<>();

    Variant(String keys, boolean measured) {
      this.keys = keys;
      this.measured = measured;
      site = new Site(Site.turbine(LEARNING, keys, ""));
    }

    Site.Screened seen(Site.Screened next) {
      return measured ? next : Site.screened(next.recording().withConditions(Conditions.NONE));
    }

    @Override
    public String toString() {
      return (measured ? keys : "no conditions") + ": healthy " + statuses + ", delays " + delays;
    }
  }
}
