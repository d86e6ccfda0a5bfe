package io.windhover.store.derby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {

  private static final String FIRST = "CREATE TABLE t (a INT);\nINSERT INTO t VALUES (1);";
  private static final String SECOND = "-- adds one; twice would show\nUPDATE t SET a = a + 1;";
  private static final String BROKEN = "UPDATE t SET a = 100; UPDATE nothing SET a = 1";

  @TempDir Path data;

  @Test
  void migrationsRunInOrderOnceAndWhole() throws IOException {
    assertThat(valueAfter(FIRST)).isEqualTo(1);
    assertThatIOException().isThrownBy(() -> valueAfter(FIRST, BROKEN));
    assertThat(valueAfter(FIRST, SECOND)).isEqualTo(2);
    assertThat(valueAfter(FIRST, SECOND)).isEqualTo(2);

    assertThatIOException()
        .isThrownBy(() -> valueAfter(FIRST))
        .withMessageContaining("has schema 2, but this Windhover knows only up to 1");
    assertThat(data.resolve("a b/damaged")).doesNotExist();

    Files.delete(data.resolve("a b/database/service.properties"));
    assertThat(valueAfter(FIRST)).as("from the backup before the migration").isEqualTo(1);
  }

  @Test
  void aCreationThatWasKilledIsSetAside() throws IOException {
    Files.createDirectories(data.resolve("a b/database/seg0"));

    assertThat(valueAfter(FIRST)).isEqualTo(1);
    assertThat(data.resolve("a b/damaged/last/database/seg0")).isDirectory();
    assertThat(new Fallback(data.resolve("a b/database")).recovery()).isEmpty();
  }

  @Test
  void copiesThatFailHaveItExaminedOnceAndNeverCondemnIt() throws Exception {
    Path leftover = Files.createDirectories(data.resolve("fallback/copying"));
    try (Database database = new Database(data, List.of(FIRST))) {
      failToCopy(database);
      assertThat(leftover).doesNotExist();
      synchronized (database) {
        FutureTask<Boolean> write = new FutureTask<>(() -> database.write(sql -> true));
        new Thread(write).start();
        assertThatThrownBy(() -> write.get(30, TimeUnit.SECONDS))
            .as("refused without waiting for the repair")
            .hasCauseInstanceOf(IOException.class);
        database.repair();
      }
      database.resume();

      for (int tries = 0; tries < 3; tries++) {
        failToCopy(database);
        assertThat(database.hasFailed()).isFalse();
      }
      database.repair();
      assertThat(data.resolve("damaged")).doesNotExist();
    }
  }

  private static void failToCopy(Database database) {
    Database.Copying failing =
        fallback -> {
          throw new SQLException("a bad page in the copy", "XSDG2");
        };
    assertThatIOException()
        .isThrownBy(() -> database.copy(failing))
        .withMessageContaining("bad page");
  }

  private int valueAfter(String... migrations) throws IOException {
    try (Database database = new Database(data.resolve("a b"), List.of(migrations))) {
      return database.call(sql -> sql.first("SELECT a FROM t", row -> row.getInt(1))).orElseThrow();
    }
  }
}
