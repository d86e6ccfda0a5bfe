package io.windhover.store.derby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.windhover.api.tag.Status;
import io.windhover.store.Folders;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An appliance is killed after 16 recordings, with a backup of 10, and then its files are hurt. */
class RecoveryTest {

  private static final long AMPLE = 100_000_000;

  @TempDir static Path base;
  private static List<Object> undisturbed;

  @TempDir Path scratch;
  private Path data;

  @BeforeAll
  static void runAndKill() throws Exception {
    try (Plant plant = new Plant(Files.createDirectory(base.resolve("run")), AMPLE)) {
      plant.feed(1, 13);
      assertThat(plant.engine.acknowledge(3, "operator", "boat ordered")).isTrue();
      plant.feed(14, 16);
      assertThat(plant.store.secured()).isEqualTo(10);
      undisturbed = plant.results();
      Plant.copy(base.resolve("run"), base.resolve("killed"));
    }
  }

  @BeforeEach
  void copy() throws IOException {
    data = Plant.copy(base.resolve("killed"), scratch.resolve("data"));
  }

  @Test
  void aKillAloneLosesNothingAndRaisesNothing() throws Exception {
    try (Plant plant = new Plant(data, AMPLE)) {
      assertThat(plant.results()).isEqualTo(undisturbed);
      assertThat(plant.ownAlarm()).isEmpty();
      assertThat(data.resolve("damaged")).doesNotExist();
    }
  }

  @Test
  void aLogThatIsCutShortIsNoticedThoughDerbyOpensIt() throws Exception {
    Path log = files("database/log", "log").get(0);
    byte[] content = Files.readAllBytes(log);
    int used = content.length;
    while (content[used - 1] == 0) {
      used--;
    }
    Files.write(log, Arrays.copyOf(content, used - 2000));

    assertRecovers("its automatic backup has taken its place", "its log has lost");
  }

  @Test
  void truncatedControlFilesAreReplaced() throws Exception {
    truncate(
        List.of(
            data.resolve("database/log/log.ctrl"), data.resolve("database/log/logmirror.ctrl")));

    assertRecovers("its automatic backup has taken its place");
  }

  @Test
  void withoutAUsableBackupItBeginsEmptyAndReplaysAll() throws Exception {
    Files.delete(data.resolve("database/service.properties"));
    truncate(files("fallback/current/seg0", "c"));

    assertRecovers("there was no usable backup", "service.properties is missing");
    assertThat(data.resolve("damaged/last/current")).isDirectory();
  }

  @Test
  void damageThatShowsOnlyLaterIsKeptOutOfTheBackupAndRepaired() throws Exception {
    try (Plant plant = new Plant(data, AMPLE)) {
      truncate(files("database/seg0", "c"));

      assertThatIOException().isThrownBy(() -> plant.store.secure(16));
      assertThat(plant.store.secured()).isEqualTo(10);
      assertThatIOException().as("until it is resumed").isThrownBy(() -> plant.submit(17));
      plant.repair();

      assertThat(plant.results()).isEqualTo(undisturbed);
      assertThat(plant.ownAlarm()).isPresent();
    }
  }

  @Test
  void recordingsThatTheReplayCannotReadRaiseAnAlarm() throws Exception {
    Folders.delete(data.resolve("database"));
    truncate(
        List.of(
            data.resolve("journal/000000000011.rec"), data.resolve("journal/000000000016.rec")));

    try (Plant plant = new Plant(data, AMPLE)) {
      assertThat(plant.ownAlarm().orElseThrow().reason()).contains("passed over recording 11");
      assertThat(plant.submit(16)).as("its source may offer it again").isTrue();
      Plant.awaitIdle(plant.engine);
      assertThat(plant.board.reading(Plant.SUM).value()).isEqualTo(16 * 17 / 2 - 11L);
    }
  }

  @Test
  void aJournalThatDoesNotReachBackToTheBackupIsAnAlarm() throws Exception {
    Folders.delete(data.resolve("database"));
    for (int number = 1; number <= 11; number++) {
      Files.delete(data.resolve(String.format(Locale.ROOT, "journal/%012d.rec", number)));
    }

    try (Plant plant = new Plant(data, AMPLE)) {
      assertThat(plant.heard.get(0).severity()).isEqualTo(Status.ALARM);
      assertThat(plant.heard.get(0).reason()).contains("does not reach back");
    }
  }

  @Test
  void theJournalAlwaysReachesBackToTheBackup() throws Exception {
    long fiveEntries = 5 * Files.size(data.resolve("journal/000000000016.rec")) + 50;
    try (Plant plant = new Plant(data, fiveEntries * 10 / 4)) {
      for (int number = 17; number <= 21; number++) {
        plant.feed(number, number);
        assertThat(plant.journal.after(0))
            .isEqualTo(number - 4)
            .isLessThanOrEqualTo(plant.store.secured());
      }
    }
  }

  private void assertRecovers(String... told) throws Exception {
    try (Plant plant = new Plant(data, AMPLE)) {
      assertThat(plant.results()).isEqualTo(undisturbed);
      assertThat(plant.heard)
          .singleElement()
          .satisfies(alarm -> assertThat(alarm.reason()).contains(told));
      assertThat(plant.ownAlarm().orElseThrow().id()).isEqualTo(5);
      assertThat(plant.submit(3)).isFalse();
      assertThat(plant.submit(16)).isFalse();
      assertThat(data.resolve("damaged/last/database/seg0")).isDirectory();
    }
  }

  private List<Path> files(String folder, String prefix) throws IOException {
    return Folders.contents(data.resolve(folder)).stream()
        .filter(file -> file.getFileName().toString().matches(prefix + "\\w+\\.dat"))
        .toList();
  }

  private static void truncate(List<Path> files) throws IOException {
    for (Path file : files) {
      try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
        open.setLength(open.length() / 3);
      }
    }
  }
}
