package io.windhover.store.derby;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.tag.Alarm;
import io.windhover.store.Folders;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Cuts one file of a killed appliance's database at a random place, {@code -Ddamage.trials} times.
 */
class DamageBenchmark {

  private static final long AMPLE = 100_000_000;

  @Test
  void resultsEqualThoseOfAnUndisturbedRun(@TempDir Path base) throws Exception {
    List<Object> undisturbed;
    try (Plant plant = new Plant(Files.createDirectory(base.resolve("run")), AMPLE)) {
      plant.feed(1, 300);
      Plant.copy(base.resolve("run"), base.resolve("killed"));
      plant.feed(301, 305);
      undisturbed = plant.results();
    }
    Random random = new Random(1);
    Map<String, Integer> outcomes = new TreeMap<>();
    for (int trial = Integer.getInteger("damage.trials", 40); trial > 0; trial--) {
      Path data = Plant.copy(base.resolve("killed"), base.resolve("trial"));
      // One in three is a log or a control file; they are few among the tables.
      boolean ofTable = random.nextInt(3) > 0;
      List<Path> files =
          Folders.contents(data.resolve("database")).stream()
              .filter(
                  file -> Files.isRegularFile(file) && file.getParent().endsWith("seg0") == ofTable)
              .toList();
      Path victim = files.get(random.nextInt(files.size()));
      try (RandomAccessFile file = new RandomAccessFile(victim.toFile(), "rw")) {
        long length = (long) (file.length() * random.nextDouble());
        file.setLength(random.nextBoolean() ? length : length / 4096 * 4096);
      }
      outcomes.merge(goOn(data, undisturbed), 1, Integer::sum);
      Folders.delete(data);
    }
    System.out.println(outcomes);
  }

  private static String goOn(Path data, List<Object> undisturbed) throws Exception {
    try (Plant plant = new Plant(data, AMPLE)) {
      String outcome = plant.ownAlarm().isPresent() ? "restored at the start" : "harmless";
      try {
        finish(plant);
      } catch (IOException e) {
        outcome = "restored later";
        plant.repair();
        finish(plant);
        assertThat(plant.ownAlarm()).isPresent();
      }
      assertThat(withoutIds(plant.results())).isEqualTo(withoutIds(undisturbed));
      return outcome;
    }
  }

  private static void finish(Plant plant) throws Exception {
    for (int number = 301; number <= 305; number++) {
      plant.submit(number);
    }
    while (plant.engine.backlog() > 0 && !plant.store.hasFailed()) {
      Thread.sleep(5);
    }
    plant.store.secure(305);
  }

  /** The alarm about the database takes an id from those that come after it. */
  private static List<Object> withoutIds(List<Object> results) {
    return results.stream()
        .map(each -> each instanceof Alarm alarm ? alarm.raised() + " " + alarm.cleared() : each)
        .toList();
  }
}
