package io.windhover.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.engine.journal.FileJournal;
import io.windhover.engine.upkeep.Disk;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The alarm of {@code Appliance.Status}, and the history of the two summed-up statuses. */
class OwnStatusTest {

  private static final long RESERVE = 32_000_000;

  private final List<Alarm> heard = new CopyOnWriteArrayList<>();

  @RegisterExtension final Bench bench = new Bench();

  @Test
  void troubleRaisesOneAlarmOnceItHasLastedThroughFlappingAndRestarts() throws IOException {
    bench.start();
    bench.engine.subscribe(heard::add);
    linkDownFor(14);
    bench.pass(Duration.ofSeconds(1));
    assertThat(heard).isEmpty();

    linkDownFor(15);
    for (int flap = 0; flap < 5; flap++) {
      bench.pass(Duration.ofMinutes(1));
      linkDownFor(1);
    }
    bench.start();
    bench.engine.subscribe(heard::add);
    bench.pass(Duration.ofMinutes(1));
    assertThat(heard)
        .extracting(Alarm::tag, Alarm::reason)
        .containsExactly(tuple("Appliance.Status", "Link: down"));

    bench.pass(Duration.ofMinutes(1));
    assertThat(heard).extracting(Alarm::isActive).containsExactly(true, false);
  }

  @Test
  void aFullDiskShortensTheJournalThenRefusesAndIsToldThoughNothingCanBeStored()
      throws IOException {
    bench.start(Probe.named("a"));
    bench.engine.subscribe(heard::add);
    bench.submit(1, 2, 3, 4, 5);
    bench.awaitValue("Appliance.Recordings", 5L);
    AtomicLong room = new AtomicLong(RESERVE + 4 * bench.journal.size(1));
    Disk disk = new Disk(bench.journal, () -> room.get() - bench.journal.sizeAfter(0), bench.board);

    assertThat(disk.makeRoom(3)).isTrue();
    bench.engine.refresh();
    assertThat(bench.journal.after(0)).isEqualTo(2);

    room.set(0);
    bench.failing.addAll(List.of("save", "commit", "chronicle"));
    assertThat(disk.makeRoom(3)).isFalse();
    bench.engine.refresh();
    assertThat(bench.journal.after(0)).as("what is not yet assessed stays").isEqualTo(4);
    assertThat(heard)
        .extracting(Alarm::id, Alarm::severity)
        .containsExactly(tuple(1L, Status.WARNING), tuple(1L, Status.ALARM));

    room.set(10 * RESERVE);
    assertThat(disk.makeRoom(3)).isTrue();
    bench.close();
    bench.failing.clear();
    bench.renew(Probe.named("a"));
    bench.pass(Duration.ofMinutes(2));
    assertThat(bench.text("Appliance.Status")).isEqualTo("OK");
    assertThat(bench.engine.open())
        .extracting(Alarm::id, Alarm::severity, Alarm::isActive)
        .containsExactly(tuple(1L, Status.ALARM, false));
  }

  @Test
  void assessedRecordingsMakeWayForTheBackupButNotInVain() throws IOException {
    bench.start();
    bench.submit(1, 2, 3, 4, 5);
    long entry = bench.journal.size(1);
    Disk disk =
        new Disk(
            bench.journal, () -> RESERVE + 5 * entry - bench.journal.sizeAfter(0), bench.board);

    assertThat(disk.makeRoomForACopy(4 * entry, 3)).isFalse();
    assertThat(bench.journal.after(0)).isEqualTo(1);
    assertThat(disk.makeRoomForACopy(2 * entry, 3)).isTrue();
    assertThat(bench.journal.after(0)).isEqualTo(3);
  }

  @Test
  void anAcknowledgedAlarmDoesNotHideThatDataIsAtStake() throws IOException {
    bench.start();
    linkDownFor(15);
    bench.engine.acknowledge(1, "operator", "known");

    bench.board.report(Watch.DATABASE, Status.WARNING, "restored");
    bench.pass(Duration.ofSeconds(1));

    assertThat(bench.engine.open())
        .extracting(Alarm::id, Alarm::acknowledgement)
        .containsExactly(tuple(2L, null));
  }

  @Test
  void theEvidenceOfAnOpenAlarmIsTheLastToGo() throws IOException {
    bench.start();
    bench.submit(1);
    FileJournal journal = new FileJournal(bench.data, 4 * 2 * bench.journal.size(1));

    for (long alarm = 1; alarm <= 4; alarm++) {
      journal.keep(1, alarm, Set.of(1L));
    }

    assertThat(bench.data.resolve("alarms").toFile().list())
        .containsExactlyInAnyOrder("000000000001.rec", "000000000004.rec");
  }

  @Test
  void theTurbineIsNotedAtItsRecordingsAndASwapLeavesNoTrace() throws IOException {
    Probe probe = Probe.named("a");
    bench.start(probe);
    bench.submit(1);
    bench.awaitValue("Appliance.Recordings", 1L);
    bench.pass(Duration.ofMinutes(1));
    bench.engine.remove(probe);
    bench.pass(Duration.ofSeconds(5));
    bench.add(probe);
    bench.pass(Duration.ofHours(25));
    bench.pass(Duration.ofMinutes(1));

    assertThat(noted("Turbine.Status"))
        .extracting(Reading::value, Reading::time)
        .containsExactly(
            tuple(Status.OK, Recordings.numbered(1).time()), tuple(Status.UNKNOWN, bench.wall));
    assertThat(noted("Appliance.Status"))
        .extracting(Reading::value)
        .containsExactly(Status.OK, Status.WARNING);
  }

  private List<Reading> noted(String tag) {
    return bench.chronicled.stream().filter(reading -> reading.tag().name().equals(tag)).toList();
  }

  private void linkDownFor(int minutes) {
    bench.board.report("Link", Status.WARNING, "down");
    bench.pass(Duration.ofMinutes(minutes));
    bench.board.withdraw("Link");
  }
}
