package io.windhover.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Status;
import io.windhover.engine.replay.MemoryStore;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Whatever is stopped or fails, and whenever, each monitor sees each recording once, in order. */
class ExactlyOnceTest {

  @RegisterExtension final Bench bench = new Bench();

  @Test
  void throughRandomSwapsAndRestarts() throws IOException {
    Random random = new Random(7);
    Probe[] probes = {Probe.named("a"), Probe.named("b", "a"), Probe.named("c", "a", "b")};
    bench.start(probes);
    for (int number = 1; number <= 80; number++) {
      bench.submit(number);
      Probe victim = probes[random.nextInt(probes.length)];
      switch (random.nextInt(4)) {
        case 0 -> bench.engine.remove(victim);
        case 1 -> bench.start(probes);
        default -> bench.add(victim);
      }
    }
    bench.start(probes);

    bench.awaitValue("Appliance.Recordings", 80L);
    String all =
        IntStream.rangeClosed(1, 80).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    for (Probe probe : probes) {
      assertThat(bench.text(probe.name() + ".Seen")).isEqualTo(all);
    }
  }

  @Test
  void workInProgressIsLeftToTheSuccessor() throws IOException {
    Semaphore entered = new Semaphore(0);
    Semaphore released = new Semaphore(0);
    Probe old =
        Probe.named("a")
            .andThen(
                (input, result) -> {
                  entered.release();
                  released.acquireUninterruptibly();
                  result.set(Probe.named("a").status(), Status.ALARM, "from the old version");
                });
    bench.start(old);
    bench.submit(1);
    entered.acquireUninterruptibly();

    bench.add(Probe.named("a"));
    bench.engine.remove(old);
    released.release();
    bench.submit(2);

    bench.awaitValue("a.Seen", "1 2");
    assertThat(bench.engine.open()).isEmpty();
  }

  @Test
  void aMonitorInstalledLaterCatchesUpWithoutTurningTheCountBack() throws IOException {
    bench.start(Probe.named("a"));
    bench.submit(1, 2, 3);
    bench.awaitValue("Appliance.Recordings", 3L);

    bench.add(Probe.named("late", "a"));

    assertThat(bench.text("Appliance.Recordings")).isEqualTo("3");
    bench.awaitValue("late.Seen", "1 2 3");
  }

  @Test
  void anIdentityIsTakenOnceAlsoIfTheStoreMissedItsArrival() throws IOException {
    bench.start(Probe.named("a"));
    bench.failing.add("enter");
    assertThatIOException().isThrownBy(() -> bench.submit(1));
    bench.failing.clear();
    bench.start(Probe.named("a"));

    assertThat(bench.engine.submit(Recordings.numbered(1), "id1")).isFalse();
    bench.submit(2);
    bench.awaitValue("a.Seen", "1 2");
    assertThat(bench.engine.lastTaken("tower")).contains(Recordings.numbered(2).time());
  }

  @Test
  void nothingIsPublishedWhileTheStoreFailsAndNothingIsLost() throws IOException {
    bench.start(Probe.named("a"));
    bench.failing.add("commit");
    bench.submit(1, 2);
    bench.awaitValue("Appliance.Status", Status.ALARM);
    assertThat(bench.text("Appliance.Reason")).contains("No space left");
    assertThat(bench.reading("a.Seen").value()).isNull();
    assertThat(bench.engine.backlog()).isEqualTo(2);

    bench.failing.clear();

    bench.awaitValue("a.Seen", "1 2");
    bench.awaitValue("Appliance.Status", Status.OK);
  }

  @Test
  void aLostDatabaseIsRebuiltFromTheJournal() throws IOException {
    bench.start();
    bench.submit(1, 2);
    bench.store = new MemoryStore();
    bench.start(Probe.named("a"));

    bench.awaitValue("a.Seen", "1 2");
  }

  @Test
  void aLostJournalDoesNotReuseNumbers() throws IOException {
    bench.start(Probe.named("a"));
    bench.submit(1);
    bench.awaitValue("a.Seen", "1");
    Files.delete(bench.data.resolve("journal/000000000001.rec"));

    bench.start(Probe.named("a"));
    bench.submit(2);

    bench.awaitValue("a.Seen", "1 2");
  }

  @Test
  void aDamagedEntryIsPassedOverAndReported() throws IOException {
    bench.start();
    bench.submit(1, 2);
    Files.write(bench.data.resolve("journal/000000000002.rec"), new byte[9]);

    bench.start(Probe.named("a"));

    bench.awaitValue("Appliance.Status", Status.WARNING);
    assertThat(bench.text("Appliance.Reason")).contains("passed over recording 2", "checksum");
    bench.submit(3);
    bench.awaitValue("a.Seen", "1 3");
    assertThat(bench.text("Appliance.Reason")).contains("passed over recording 2");
  }

  @Test
  void theRecordingThatRaisedAnAlarmOutlastsTheJournal() throws IOException {
    bench.quota = 1;
    Probe probe = Probe.named("a");
    bench.start(probe.andThen((input, result) -> result.set(probe.status(), Status.ALARM, "")));
    for (int number = 1; number <= 3; number++) {
      bench.submit(number);
      bench.awaitValue("Appliance.Recordings", (long) number);
    }

    bench.start();

    long id = bench.engine.open().get(0).id();
    assertThat(bench.engine.recording(id).orElseThrow().source()).isEqualTo("1.csv");
    assertThat(bench.engine.recording(id + 1)).isEmpty();
    assertThat(bench.data.resolve("journal/000000000001.rec")).doesNotExist();
  }

  @Test
  void aKillBetweenAnAlarmsNoticeAndItsEvidenceLosesNeither() throws IOException {
    Probe probe = Probe.named("a");
    bench.start(probe.andThen((input, result) -> result.set(probe.status(), Status.ALARM, "")));
    bench.failing.add("commit");
    bench.submit(1);
    bench.awaitValue("Appliance.Status", Status.ALARM);
    bench.close();
    Files.delete(bench.data.resolve("alarms/000000000001.rec"));
    bench.failing.clear();

    bench.start();

    assertThat(bench.engine.recording(1).orElseThrow().source()).isEqualTo("1.csv");
  }

  @Test
  void whatARestoredDatabaseHoldsIsStaleUntilTheJournalIsReplayed() throws IOException {
    bench.start(Probe.named("a"));
    bench.submit(1);
    bench.awaitValue("a.Seen", "1");
    MemoryStore restored = bench.store;
    bench.store = new MemoryStore();
    bench.start();
    bench.submit(2, 3);
    bench.store = restored;
    Semaphore released = new Semaphore(0);

    bench.start(Probe.named("a").andThen((input, result) -> released.acquireUninterruptibly()));

    assertThat(bench.reading("a.Seen").quality()).isEqualTo(Quality.STALE);
    released.release(2);
    bench.awaitValue("a.Seen", "1 2 3");
    assertThat(bench.reading("a.Seen").quality()).isEqualTo(Quality.GOOD);
  }

  @Test
  void learningRestartsOnceAndAtTheSameRecordingForAMonitorThatWasAway() throws IOException {
    bench.start(Probe.named("a"));
    bench.submit(1, 2);
    assertThat(bench.engine.relearn("tower")).isTrue();
    assertThat(bench.engine.relearn("mast")).isFalse();
    bench.start();
    bench.submit(3, 4);
    bench.start(Probe.named("a"), Probe.named("late"));
    bench.awaitValue("a.Seen", "3 4");
    bench.awaitValue("late.Seen", "3 4");

    bench.turbine = Turbines.of("measurements: {tower: {learning: {from: 1970-01-01T01:00:00Z}}}");
    bench.start(Probe.named("a"));
    bench.submit(5, 6, 7);

    bench.awaitValue("a.Seen", "6 7");
  }

  @Test
  void recordingsThatLeftTheJournalUnseenAreReported() throws IOException {
    bench.quota = 1;
    bench.start(Probe.named("a"));
    bench.submit(1);
    bench.awaitValue("a.Seen", "1");
    bench.start();
    bench.submit(2, 3, 4);

    bench.add(Probe.named("a"));

    bench.awaitValue("a.Seen", "1 4");
    assertThat(bench.text("Appliance.Reason")).contains("missed 2 recordings", "storage.quota");
  }
}
