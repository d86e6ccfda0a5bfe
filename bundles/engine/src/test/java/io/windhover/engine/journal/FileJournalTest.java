package io.windhover.engine.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.engine.Recordings;
import io.windhover.store.Arrival;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileJournalTest {

  private static final long AMPLE = 1 << 20;

  @TempDir Path folder;

  @Test
  void anEntryComesBackTheSameAfterARestart() throws IOException {
    Journal.Entry written = entry(3);
    new FileJournal(folder, AMPLE).append(written);
    Files.writeString(folder.resolve("journal/partial"), "left by a kill");

    Journal reopened = new FileJournal(folder, AMPLE);

    assertThat(reopened.after(0)).isEqualTo(3);
    assertThat(reopened.after(3)).isZero();
    Journal.Entry read = reopened.read(3);
    assertThat(read.arrival()).isEqualTo(written.arrival());
    assertThat(read.recording())
        .usingRecursiveComparison()
        .withComparatorForType(Comparator.<Float>naturalOrder(), Float.class)
        .isEqualTo(written.recording());
  }

  @Test
  void anyChangedByteAndAnyTruncationIsNoticed() throws IOException {
    new FileJournal(folder, AMPLE).append(entry(1));
    Path file = folder.resolve("journal/000000000001.rec");
    byte[] intact = Files.readAllBytes(file);

    for (int index = 0; index < intact.length; index++) {
      byte[] flipped = intact.clone();
      flipped[index] ^= 0x40;
      for (byte[] damaged : new byte[][] {flipped, Arrays.copyOf(intact, index)}) {
        Files.write(file, damaged);
        assertThatIOException()
            .isThrownBy(() -> new FileJournal(folder, AMPLE).read(1))
            .withMessageContaining("000000000001.rec: damaged");
      }
    }
  }

  @Test
  void theOldestEntriesGoPastTheQuota() throws IOException {
    new FileJournal(folder, AMPLE).append(entry(1));
    long size = Files.size(folder.resolve("journal/000000000001.rec"));
    Journal journal = new FileJournal(folder, 3 * size);

    for (int sequence = 2; sequence <= 9; sequence++) {
      journal.append(entry(sequence));
    }

    assertThat(journal.after(0)).isEqualTo(7);
    assertThat(folder.resolve("journal").toFile().list((parent, name) -> name.endsWith(".rec")))
        .hasSize(3);
  }

  @Test
  void whatANewerReleaseWroteIsRefusedAndLeftAsItIs() throws IOException {
    Path entry = writeInFormat2("WHRC", "journal/000000000001.rec");
    Path notice = writeInFormat2("WHAL", "alarms/000000000001.alarm");
    byte[] written = Files.readAllBytes(entry);

    assertThatIOException()
        .isThrownBy(() -> new FileJournal(folder, 1))
        .withMessage(entry + ": has format 2; run the newer release");
    assertThat(entry).hasBinaryContent(written);

    Files.delete(entry);
    assertThatIOException()
        .isThrownBy(() -> new FileJournal(folder, 1).notices())
        .withMessage(notice + ": has format 2; run the newer release");
  }

  private Path writeInFormat2(String letters, String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    try (OutputStream out = Files.newOutputStream(file)) {
      new Envelope(letters, 2).write(out, fields -> fields.writeUTF("unheard of"));
    }
    return file;
  }

  private static Journal.Entry entry(int sequence) {
    Recording recording =
        Recordings.numbered(sequence).withConditions(Conditions.NONE.with(Condition.YAW, 359.5));
    Instant arrived = Instant.parse("2026-05-01T12:00:00.123456789Z");
    return new Journal.Entry(
        new Arrival(
            sequence, "ab", "tower", recording.source(), recording.time(), arrived, Instant.EPOCH),
        recording);
  }
}
