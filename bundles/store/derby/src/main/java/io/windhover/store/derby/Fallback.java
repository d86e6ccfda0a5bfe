package io.windhover.store.derby;

import io.windhover.store.Folders;
import io.windhover.store.Recovery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The automatic backup, and its return in place of a damaged database. Each step leaves the folders
 * so that the next start can go on after a power cut. Its lock is taken after the database's.
 */
final class Fallback {

  private static final Logger LOG = LoggerFactory.getLogger(Fallback.class);

  private static final String FROM_BACKUP = "backup\n";
  private static final String FROM_NOTHING = "empty\n";
  private static final String SEQUENCE = "sequence";

  private final Path database;
  private final Path folder;
  private final Path current;
  private final Path previous;
  private final Path draft;
  private final Path scratch;
  private final Path notice;
  private final Path damaged;
  private boolean closed;

  Fallback(Path database) {
    this.database = database;
    folder = database.resolveSibling("fallback");
    current = folder.resolve("current");
    previous = folder.resolve("previous");
    draft = folder.resolve("draft");
    scratch = folder.resolve("copying");
    notice = folder.resolve("recovery");
    damaged = database.resolveSibling("damaged");
  }

  boolean exists() {
    return Files.exists(backup());
  }

  long sequence() {
    try {
      return Long.parseLong(Files.readString(backup().resolve(SEQUENCE)));
    } catch (IOException | NumberFormatException none) {
      return 0;
    }
  }

  /** What a kill left of a copy would take the room that the next one needs. */
  synchronized void clearUp() {
    try {
      Folders.delete(scratch);
      Folders.delete(draft);
    } catch (IOException e) {
      LOG.warn("An unfinished copy in {} cannot be deleted", folder, e);
    }
  }

  synchronized void renew(long sequence) throws SQLException, IOException {
    copyTo(draft);
    Files.writeString(draft.resolve(SEQUENCE), Long.toString(sequence));
    if (Files.exists(current)) {
      Folders.delete(previous);
      Folders.rename(current, previous);
    }
    Folders.rename(draft, current);
    Folders.delete(previous);
  }

  /**
   * The copy is examined, and not the database: so commits go on, and the copy is known to open.
   */
  synchronized void copyTo(Path target) throws SQLException, IOException {
    if (closed) {
      throw new IOException(database + ": the database is closed");
    }
    Folders.delete(target);
    Folders.delete(scratch);
    Files.createDirectories(scratch);
    try {
      Connection connection = Derby.connect(database);
      try (CallableStatement call =
          connection.prepareCall("CALL SYSCS_UTIL.SYSCS_BACKUP_DATABASE(?)")) {
        call.setString(1, scratch.toString());
        call.execute();
      } finally {
        Derby.disconnect(connection);
      }
      Files.deleteIfExists(database.resolve("BACKUP.HISTORY"));
      Path copy = scratch.resolve(database.getFileName());
      examine(copy);
      Folders.rename(copy, target);
    } finally {
      Folders.delete(scratch);
    }
  }

  /**
   * Puts the backup, or else an empty database, in the damaged one's place. That is made and
   * examined first, so where no database at all would work, nothing is touched.
   */
  synchronized void replaceDatabase(SQLException damage) throws SQLException, IOException {
    boolean wasInUse = exists() || new Witness(database).exists();
    Files.createDirectories(folder);
    boolean fromBackup = exists() && draftFromBackup();
    if (!fromBackup) {
      Folders.delete(draft);
      examine(draft);
    }
    if (wasInUse) {
      LOG.error("{} is damaged, and is set aside", database, damage);
      String cause = Derby.message(damage);
      Files.writeString(notice, (fromBackup ? FROM_BACKUP : FROM_NOTHING) + cause);
      Folders.flush(notice);
    }
    setAside(fromBackup ? List.of(database) : List.of(database, current, previous));
    Folders.rename(draft, database);
  }

  Optional<Recovery> recovery() {
    if (!Files.exists(notice)) {
      return Optional.empty();
    }
    String text;
    try {
      text = Files.readString(notice);
    } catch (IOException e) {
      text = "";
    }
    return Optional.of(
        new Recovery(!text.startsWith(FROM_NOTHING), text.substring(text.indexOf('\n') + 1)));
  }

  void recovered() throws IOException {
    Files.deleteIfExists(notice);
  }

  /** Waits for a copy that is being made. */
  synchronized void shutDownEngine(boolean forGood) {
    closed |= forGood;
    Derby.shutDownEngine();
  }

  private Path backup() {
    return Files.exists(current) ? current : previous;
  }

  private boolean draftFromBackup() throws SQLException, IOException {
    Path backup = backup();
    Folders.delete(draft);
    for (Path path : Folders.contents(backup)) {
      Files.copy(path, draft.resolve(backup.relativize(path).toString()));
    }
    Files.deleteIfExists(draft.resolve(SEQUENCE));
    try {
      examine(draft);
      return true;
    } catch (SQLException e) {
      if (Diagnosis.mayPass(e, folder, draft)) {
        throw e;
      }
      LOG.error("The automatic backup is damaged too: {}", Derby.message(e));
      Derby.shutDownEngine();
      return false;
    }
  }

  /** Leaves the database shut down, and flushed. */
  private static void examine(Path copy) throws SQLException, IOException {
    Connection connection = Derby.connect(copy);
    try {
      Diagnosis.examine(connection);
    } finally {
      Derby.disconnect(connection);
      Derby.shutDown(copy);
    }
    new Witness(copy).note(0);
    for (Path path : Folders.contents(copy)) {
      Folders.flush(path);
    }
  }

  /** Keeps the last casualty, and the largest before it, which may hold years of history. */
  private void setAside(List<Path> casualties) throws IOException {
    List<Path> present = casualties.stream().filter(Files::exists).toList();
    if (present.isEmpty()) {
      return;
    }
    Path last = damaged.resolve("last");
    Path largest = damaged.resolve("largest");
    if (Folders.size(last) > Folders.size(largest)) {
      Folders.delete(largest);
      Folders.rename(last, largest);
    }
    Folders.delete(last);
    Files.createDirectories(last);
    for (Path casualty : present) {
      Folders.rename(casualty, last.resolve(casualty.getFileName()));
    }
  }
}
