package io.windhover.store.derby;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.monitor.Result;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Tag;
import io.windhover.store.Commit;
import io.windhover.store.Folders;
import io.windhover.store.Job;
import io.windhover.store.OwnedReading;
import io.windhover.store.Store;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What years of service, and of upgrades, do to one database. */
class EnduranceTest {

  @TempDir static Path data;
  private DerbyStore store;

  @BeforeEach
  void open() {
    store = new DerbyStore(new FakeAppliance(Turbines.tower(), data));
  }

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void theStoreIsReplacedUnderWritesAndLeavesNoThread() throws Exception {
    long committed = 0;
    for (int swap = 0; swap < 20; swap++) {
      assertThat(store.cursors().getOrDefault("swapped", 0L)).isEqualTo(committed);
      DerbyStore old = store;
      AtomicLong last = new AtomicLong(committed);
      Thread writer = new Thread(() -> writeUntilItFails(old, "swapped", last));
      writer.start();
      while (last.get() == committed && writer.isAlive()) {
        Thread.sleep(1);
      }
      old.close();
      writer.join();
      assertThat(last.get()).isGreaterThan(committed);
      committed = last.get();
      open();
    }
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().matches("derby.*|index-stat.*|Timer-.*")) {
        thread.join(10_000);
        assertThat(thread.isAlive()).as(thread.getName()).isFalse();
      }
    }
  }

  @Test
  void interruptsInsideDerbyCostNoCommitAndAreNotTakenForDamage() throws Exception {
    AtomicLong last = new AtomicLong(store.cursors().getOrDefault("interrupted", 0L));
    Thread writer =
        new Thread(
            () -> {
              for (int tries = 0; tries < 200; tries++) {
                tryToWrite(store, "interrupted", last);
              }
            });
    writer.start();
    while (writer.isAlive()) {
      writer.interrupt();
      Thread.sleep(1);
    }
    if (store.hasFailed()) {
      store.repair();
      store.resume();
    }

    assertThat(tryToWrite(store, "interrupted", last)).isTrue();
    assertThat(store.recovery()).isEmpty();
  }

  @Test
  void aResultThatIsNotFiniteIsStoredAsUnknown() throws IOException {
    Result result =
        new Result(Instant.EPOCH)
            .set(Tag.number("NaN", "", ""), Double.NaN)
            .set(Tag.number("Infinite", "", ""), Double.NEGATIVE_INFINITY);
    List<OwnedReading> readings =
        result.readings().stream()
            .map(each -> new OwnedReading(new Job("odd", "tower"), true, each))
            .toList();

    store.commit(new Commit("odd", 1, readings, List.of(), null, null, List.of()));

    assertThat(store.readings())
        .extracting(each -> each.reading().quality())
        .containsExactly(Quality.UNKNOWN, Quality.UNKNOWN);
    assertThat(store.trend("NaN", Instant.MIN, Instant.MAX, 9)).isEmpty();
  }

  @Test
  void sizeLevelsOffOverManyCyclesOfRetention() throws IOException {
    Random random = new Random(1);
    List<Long> sizes = new ArrayList<>();
    for (int cycle = 0; cycle < 30; cycle++) {
      List<Point> points = new ArrayList<>();
      for (int index = 0; index < 256; index++) {
        points.add(
            new Point((cycle * 256L + index) * 4 * Tier.HOURS.step, random.nextDouble(), false));
      }
      store
          .database()
          .change(
              sql -> {
                for (int tag = 100; tag < 110; tag++) {
                  Chunks.add(sql, tag, points);
                }
              });
      store.trim(200_000, 0, 0);
      if (cycle == 14 || cycle == 29) {
        store.database().change(sql -> sql.update("CALL SYSCS_UTIL.SYSCS_CHECKPOINT_DATABASE()"));
        sizes.add(Folders.size(data.resolve("database/seg0")));
      }
    }

    // The second half has stored 400 kB.
    assertThat(sizes.get(1) - sizes.get(0)).isLessThan(70_000);
  }

  private static void writeUntilItFails(Store store, String monitor, AtomicLong last) {
    while (tryToWrite(store, monitor, last)) {
      Thread.onSpinWait();
    }
  }

  private static boolean tryToWrite(Store store, String monitor, AtomicLong last) {
    try {
      store.commit(Commit.passing(monitor, last.get() + 1));
      last.incrementAndGet();
      return true;
    } catch (IOException closedOrInterrupted) {
      return false;
    }
  }
}
