package io.windhover.engine.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.windhover.engine.journal.FileJournal;
import io.windhover.store.Folders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {

  @TempDir Path root;
  private Path data;
  private Path file;

  @BeforeEach
  void backUp() throws IOException {
    data = root.resolve("data");
    file = root.resolve("backup.zip");
    for (String name :
        List.of(
            "database/service.properties",
            "database/seg0/c1.dat",
            "database/db.lck",
            "access/users",
            "later/deep/file",
            "alarms/000000000001.alarm",
            "log/windhover.log",
            "inbox/a.csv",
            "fallback/current/x",
            "framework/x")) {
      write(data, name, "old " + name);
    }
    for (int number = 1; number <= 30; number++) {
      write(data, "journal/%012d.rec".formatted(number), "entry " + number);
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      Archive.write(data, out);
    }
  }

  @Test
  void aNewComputerGetsEveryFolderButTheTransientOnes() throws IOException {
    Path fresh = Files.createDirectory(root.resolve("fresh"));

    Restoration.Outcome outcome = new Restoration(fresh).restore(file);

    assertThat(outcome.replaced()).isEmpty();
    assertThat(fresh.toFile().list())
        .containsExactlyInAnyOrder("database", "access", "later", "alarms", "journal");
    assertThat(fresh.resolve("later/deep/file")).hasContent("old later/deep/file");
    assertThat(fresh.resolve("database/db.lck")).doesNotExist();
    assertThat(fresh.resolve("journal").toFile().list()).hasSize(20).contains("000000000030.rec");
  }

  @Test
  void whatIsReplacedIsKeptAndAJournalThatGoesOnStays() throws IOException {
    write(data, "access/users", "new");
    write(data, "journal/000000000031.rec", "since");

    Restoration.Outcome outcome = new Restoration(data).restore(file);

    assertThat(outcome.keptJournal()).isTrue();
    assertThat(data.resolve("journal/000000000031.rec")).exists();
    assertThat(data.resolve("access/users")).hasContent("old access/users");
    assertThat(data.resolve("replaced/1/access/users")).hasContent("new");
    assertThat(data.resolve("fallback")).doesNotExist();
    assertThat(data.resolve("inbox/a.csv")).exists();
  }

  @Test
  void anotherJournalIsSetAsideButItsAlarmIdsAreNotGivenAgain() throws IOException {
    write(data, "journal/000000000030.rec", "of another turbine");
    write(data, "alarms/000000000009.alarm", "of another turbine");

    assertThat(new Restoration(data).restore(file).keptJournal()).isFalse();

    assertThat(data.resolve("journal/000000000030.rec")).hasContent("entry 30");
    assertThat(data.resolve("replaced/1/journal/000000000030.rec"))
        .hasContent("of another turbine");
    assertThat(new FileJournal(data, 1000).lastAlarmId()).isEqualTo(9);
  }

  @Test
  void anExchangeThatWasBrokenOffIsCompleted() throws IOException {
    write(data, "restoring/incoming/database/service.properties", "restored");
    Files.createDirectories(data.resolve("restoring/outgoing"));
    Files.move(data.resolve("access"), data.resolve("restoring/outgoing/access"));

    new Restoration(data).finish();

    assertThat(data.resolve("database/service.properties")).hasContent("restored");
    assertThat(data.resolve("replaced/1").toFile().list()).contains("access", "database");
    assertThat(data.resolve("restoring")).doesNotExist();
  }

  @Test
  void theCopyOfABackupThatWasBrokenOffIsDeleted() throws IOException {
    write(data, "fallback/export/service.properties", "left by a kill");

    new Restoration(data).finish();

    assertThat(data.resolve("fallback").toFile().list()).containsExactly("current");
  }

  @Test
  void noCutAndNoChangedByteYieldsOtherContent() throws IOException {
    byte[] intact = Files.readAllBytes(file);
    Map<String, String> content = unpacked();
    int refused = 0;
    for (int index = 0; index < intact.length; index += 23) {
      Files.write(file, Arrays.copyOf(intact, index));
      assertThatIOException().isThrownBy(this::unpacked).withMessageStartingWith(file.toString());

      byte[] changed = intact.clone();
      changed[index] ^= 0x10;
      Files.write(file, changed);
      try {
        assertThat(unpacked()).as("a ZIP has bytes that mean nothing").isEqualTo(content);
      } catch (IOException e) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void whatIsNotOursChangesNothing() throws IOException {
    assertRefused("not a Windhover backup", "", "database/service.properties");
    assertRefused("from a newer Windhover", "format=2", "database/service.properties");
    assertRefused("holds no database", "format=1", "access/users");
    assertRefused("damaged", "format=1", "database/service.properties");
    for (String name :
        List.of("../out", "access/../../out", root + "/out", "lock/x", "replaced/1/x", "top")) {
      assertRefused("has no place in a data folder", "format=1", name);
    }
    assertThat(root.resolve("out")).doesNotExist();
  }

  @Test
  void sizesPastTheLimitOrTheDiskAreRefusedBeforeUnpacking() throws IOException {
    assertThatIOException()
        .isThrownBy(() -> Archive.read(file, 10, name -> OutputStream.nullOutputStream()))
        .withMessageContaining("the disk has room for 0");

    // Each of the entries claims 4 GB, in its record in the ZIP's directory.
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    for (int index = 0; index < bytes.limit() - Integer.BYTES; index++) {
      if (bytes.getInt(index) == (int) ZipFile.CENSIG) {
        bytes.putInt(index + ZipFile.CENLEN, -2);
      }
    }
    Files.write(file, bytes.array());
    assertThatIOException().isThrownBy(() -> Archive.verify(file)).withMessageContaining("100 GB");
  }

  private void assertRefused(String why, String header, String name) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry(header.isEmpty() ? "readme" : "windhover-backup"));
      zip.write(header.getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry(name));
    }
    List<Path> before = Folders.contents(data);

    assertThatIOException()
        .isThrownBy(() -> new Restoration(data).restore(file))
        .withMessageContaining(why);
    assertThat(Folders.contents(data)).isEqualTo(before);
  }

  private Map<String, String> unpacked() throws IOException {
    Map<String, ByteArrayOutputStream> files = new HashMap<>();
    Archive.read(
        file,
        Long.MAX_VALUE,
        name -> files.computeIfAbsent(name, key -> new ByteArrayOutputStream()));
    return files.entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey, each -> each.getValue().toString(StandardCharsets.UTF_8)));
  }

  private static void write(Path folder, String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), content);
  }
}
