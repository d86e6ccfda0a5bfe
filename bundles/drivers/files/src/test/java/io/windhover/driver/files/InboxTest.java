package io.windhover.driver.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Intake;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeIntake;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InboxTest {
  private static final String TOWER = "measurements: {tower: {rate: 10}}\n";

  @TempDir Path data;
  private final FakeIntake intake = new FakeIntake();
  private Instant now = Instant.EPOCH;
  private FakeAppliance appliance;
  private Inbox inbox;
  private Path folder;

  @BeforeEach
  void startWithDefaults() {
    start(TOWER, intake);
    folder = data.resolve("inbox");
  }

  @Test
  void takesAFileOnceItHasSettled() throws IOException {
    drop("a_20260101T000000Z.csv", "x\n1\n");
    pollAfter(0, 2);
    Files.writeString(folder.resolve("a_20260101T000000Z.csv"), "2\n", StandardOpenOption.APPEND);
    pollAfter(0, 2);
    assertThat(sources()).isEmpty();

    pollAfter(1);
    assertThat(intake.recordings().get(0).signals().get(0).samples()).containsExactly(1, 2);
    assertThat(intake.recordings().get(0).time()).isEqualTo("2026-01-01T00:00:00Z");
    assertThat(names("")).containsExactly("taken");
    assertThat(names("taken")).containsExactly("a_20260101T000000Z.csv");
    assertHealth(Status.OK, folder.toString());
  }

  @Test
  void takesInTimeOrderAndWaitsForAnEarlierFile() throws IOException {
    drop("a_2026-01-02_00-00-00.csv", "1\n");
    pollAfter(0, 2);
    drop("b_2026-01-01_00-00-00.csv", "1\n");
    pollAfter(0, 2);
    assertThat(sources()).isEmpty();
    pollAfter(1);
    assertThat(sources()).containsExactly("b_2026-01-01_00-00-00.csv", "a_2026-01-02_00-00-00.csv");
  }

  @Test
  void aFileThatNeverSettlesHoldsOthersUpOnlyForAWhile() throws IOException {
    drop("b_20260102_000000.csv", "1\n");
    for (int second = 1; second < 35; second++) {
      drop("a_20260101_000000.csv", "1\n".repeat(second));
      drop("conditions.csv", "time,power\n" + "2026-01-01,7\n".repeat(second));
      pollAfter(1);
    }
    assertThat(sources()).containsExactly("b_20260102_000000.csv");
    assertThat(intake.recordings().get(0).conditions().get(Condition.POWER)).hasValue(7);
  }

  @Test
  void filesWithNoTimeGoByModificationAndThoseOfOneCopyByName() throws IOException {
    touch(drop("z.csv", "1\n"), 1000);
    touch(drop("10.csv", "1\n"), 2000);
    touch(drop("2.csv", "1\n"), 2001);
    settle();
    assertThat(sources()).containsExactly("z.csv", "2.csv", "10.csv");
    assertThat(intake.recordings().get(0).time()).isEqualTo(Instant.ofEpochSecond(1000));
  }

  @Test
  void leavesCopiesInProgressAndTheSimulatorsOtherFilesAlone() throws IOException {
    List<String> left =
        List.of(
            ".a.csv.Xy12",
            "a.csv.part",
            "a.TMP",
            "a.wav.filepart",
            "a.crdownload",
            "truth.csv",
            "turbine.yaml");
    for (String name : left) {
      drop(name, "1\n");
    }
    drop("a.tdms_index", "TDSh");
    settle();
    assertThat(sources()).isEmpty();
    assertThat(names("")).containsAll(left).doesNotContain("a.tdms_index");
    assertHealth(Status.OK, "Watching");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void waitsForAWriterButNotForAReader() throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("a.csv"));
        InputStream in = Files.newInputStream(drop("b.csv", "1\n"))) {
      out.write('1');
      assertThat(in.read()).isEqualTo('1');
      settle();
      assertThat(sources()).containsExactly("b.csv");
      pollAfter(700);
      assertHealth(Status.WARNING, "a.csv no longer grows");
    }
    pollAfter(1, 1);
    assertThat(sources()).containsExactly("b.csv", "a.csv");
    assertHealth(Status.OK, "Watching");
  }

  @Test
  void isPatientWithTruncatedFiles() throws IOException {
    drop("a.csv", "x,y\n1,2\n3");
    drop("b.wav", "RIFF");
    drop("c.csv", "1\n");
    settle();
    pollAfter(500);
    assertThat(sources()).containsExactly("c.csv");
    assertHealth(Status.OK, "Watching");

    drop("a.csv", "x,y\n1,2\n3,4\n");
    settle();
    pollAfter(100);
    assertThat(sources()).containsExactly("c.csv", "a.csv");
    assertThat(names("refused")).containsExactly("b.wav", "b.wav.reason.txt");
  }

  @Test
  void refusesWithAReasonAndWarnsUntilAFileIsTaken() throws IOException {
    start("measurements: {tower: {rate: 10, files: 'tower_*'}}", intake);
    drop("other.csv", "1\n");
    touch(drop("tower_1.csv", "x\n1\noops\n"), Instant.now().getEpochSecond() + 60);
    settle();
    assertThat(folder.resolve("refused/other.csv.reason.txt")).content().contains("no measurement");
    assertThat(folder.resolve("refused/tower_1.csv.reason.txt"))
        .content()
        .contains("line 3", "oops");
    assertThat(folder.resolve("refused/tower_1.csv")).hasContent("x\n1\noops\n");
    pollAfter(1000);
    assertHealth(Status.WARNING, "tower_1.csv: line 3");

    drop("tower_2.csv", "1\n");
    settle();
    assertHealth(Status.OK, "Watching");
  }

  @Test
  void setsAsideAFileWithTheLongestName() throws IOException {
    drop("n".repeat(251) + ".csv", "x\noops\n");
    settle();
    assertThat(names("refused")).hasSize(2);
    assertThat(names("")).containsExactly("refused");
  }

  @Test
  void takesACopyOnceAndOverwritesNothing() throws IOException {
    for (String content : List.of("1\n", "1\n", "2\n")) {
      drop("a.csv", content);
      start(TOWER, intake);
      settle();
    }
    assertThat(sources()).containsExactly("a.csv", "a.csv");
    assertThat(names("taken")).hasSize(2);
    assertThat(folder.resolve("taken/a.csv")).hasContent("1");
  }

  @Test
  void keepsAFileThatTheIntakeCannotTake() throws IOException {
    intake.setFailing(true);
    drop("a.csv", "1\n");
    settle();
    pollAfter(5000);
    assertHealth(Status.WARNING, "No space left");
    assertThat(names("")).containsExactly("a.csv");

    intake.setFailing(false);
    pollAfter(10);
    assertThat(sources()).containsExactly("a.csv");
    assertHealth(Status.OK, "Watching");
  }

  @Test
  void pausesWhileTheBacklogIsHigh() throws IOException {
    intake.setBacklog(Inbox.MAX_BACKLOG);
    drop("a.csv", "1\n");
    settle();
    assertThat(sources()).isEmpty();
    intake.setBacklog(0);
    pollAfter(0);
    assertThat(sources()).containsExactly("a.csv");
  }

  @Test
  void readsAFileThatItCannotMoveOnlyOnce() throws IOException {
    AtomicInteger offers = new AtomicInteger();
    start(TOWER, onSubmit(offers::incrementAndGet));
    Path obstacle = Files.createSymbolicLink(folder.resolve("taken"), data.resolve("unmounted"));
    drop("a.csv", "1\n");
    pollAfter(0, 3, 60, 60, 60);
    assertHealth(Status.WARNING, "cannot be moved");

    Files.delete(obstacle);
    pollAfter(60, 1);
    assertThat(offers).hasValue(1);
    assertThat(names("taken")).containsExactly("a.csv");
    assertHealth(Status.OK, "Watching");
  }

  @Test
  void outlivesAnError() throws IOException {
    AtomicInteger offers = new AtomicInteger();
    start(
        TOWER,
        onSubmit(
            () -> {
              if (offers.incrementAndGet() == 1) {
                throw new StackOverflowError();
              }
            }));
    drop("a.csv", "1\n");
    settle();
    assertHealth(Status.WARNING, "StackOverflowError");
    pollAfter(10);
    assertThat(sources()).containsExactly("a.csv");
  }

  @Test
  void deletesTheOldestTakenFiles() throws IOException {
    start(TOWER + "inbox: {keep: 0.05, settle: 0}", intake);
    for (int number = 10; number < 20; number++) {
      touch(drop(number + ".csv", "1\n".repeat(5000)), 100 * number);
      pollAfter(1);
    }
    assertThat(sources()).hasSize(10);
    assertThat(names("taken")).containsExactly("17.csv", "18.csv", "19.csv");
  }

  @Test
  void readsConditionsFirstAndAgainWhenTheyChange() throws IOException {
    drop("a_20260101T000000Z.csv", "1\n");
    pollAfter(0, 2);
    drop("Conditions-jan.csv", "time,windSpeed\n2026-01-01T00:00Z,8\n2026-01-01T00:10Z,9\n");
    pollAfter(0, 1, 2);
    drop("Conditions-jan.csv", "time,windSpeed\n2026-01-01T00:00Z,8\n2026-01-01T00:10Z,12\n");
    drop("a_20260101T001000Z.csv", "1\n");
    settle();
    assertThat(intake.recordings())
        .extracting(each -> each.conditions().get(Condition.WIND_SPEED).orElseThrow())
        .containsExactly(8.0, 12.0);

    drop("Conditions-jan.csv", "time,breeze\n2026-01-01T00:00Z,8\n");
    settle();
    assertHealth(Status.WARNING, "Conditions-jan.csv: no column is known");
    Files.delete(folder.resolve("Conditions-jan.csv"));
    pollAfter(1);
    assertHealth(Status.OK, "Watching");
  }

  @Test
  void neverEmptiesTheDataFolder() throws IOException {
    start(TOWER + "inbox: {folder: .}", intake);
    Path own = Files.writeString(data.resolve("control.token"), "x");
    pollAfter(0, 60, 1000);
    assertThat(own).exists();
    assertHealth(Status.WARNING, "inbox.folder");
  }

  private void start(String yaml, Intake to) {
    appliance = new FakeAppliance(Turbines.of(yaml), data);
    inbox = new Inbox(appliance, to, () -> now);
    inbox.poll();
  }

  private Intake onSubmit(Runnable action) {
    return new Intake() {
      @Override
      public void observe(Condition condition, double value, Duration validFor) {
        throw new AssertionError("the inbox has no live conditions");
      }

      @Override
      public boolean submit(Recording recording, String identity) throws IOException {
        action.run();
        return intake.submit(recording, identity);
      }

      @Override
      public long backlog() {
        return intake.backlog();
      }

      @Override
      public Optional<Instant> lastTaken(String measurement) {
        return intake.lastTaken(measurement);
      }
    };
  }

  private Path drop(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private static void touch(Path file, long epochSecond) throws IOException {
    Files.setLastModifiedTime(file, FileTime.from(Instant.ofEpochSecond(epochSecond)));
  }

  private void settle() {
    pollAfter(0, 3);
  }

  private void pollAfter(int... seconds) {
    for (int wait : seconds) {
      now = now.plusSeconds(wait);
      inbox.poll();
    }
  }

  private List<String> sources() {
    return intake.recordings().stream().map(Recording::source).toList();
  }

  private List<String> names(String subfolder) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(subfolder))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private void assertHealth(Status status, String reason) {
    assertThat(appliance.health().get(0).reason()).contains(reason);
    assertThat(appliance.health().get(0).status()).isEqualTo(status);
  }
}
