package io.windhover.engine.upkeep;

import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.engine.Engine;
import io.windhover.engine.EngineSettings;
import io.windhover.engine.Timekeeper;
import io.windhover.engine.Watch;
import io.windhover.engine.journal.FileJournal;
import io.windhover.engine.journal.Journal;
import io.windhover.engine.tags.TagBoard;
import io.windhover.store.DurableStore;
import io.windhover.store.Recovery;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The chores of one running engine. They fall due by recordings, and never by the wall clock. */
public final class Keeper implements AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(Keeper.class);
  private static final String UPKEEP = "Upkeep";

  /** In recordings. Until the first backup, the journal alone rebuilds the database. */
  private static final int FIRST_BACKUP = 10;

  private static final int LONGEST_REPLAY = 5000;
  private static final int TRIMMED_EVERY = 100;
  private static final Duration RETRY = Duration.ofMinutes(10);
  private static final Duration RECOVERY_SHOWN = Duration.ofMinutes(10);

  /** Where the files are, and how large they may grow. */
  public record Premises(
      Path dataFolder, EngineSettings settings, FileJournal journal, Disk disk) {}

  private final Premises premises;
  private final FileJournal journal;
  private final Engine engine;
  private final DurableStore store;
  private final TagBoard board;
  private final Timekeeper time;
  private volatile long assessed;
  private long trimmed;
  private @Nullable Recovery recovery;
  private @Nullable Long recoveredAt;
  private @Nullable Long failedAt;
  private boolean closed;

  /** Raises the alarm for a recovery, so make it before any monitor starts. */
  public Keeper(
      Premises premises, Engine engine, DurableStore store, TagBoard board, Timekeeper time) {
    this.premises = premises;
    this.engine = engine;
    this.store = store;
    this.board = board;
    this.time = time;
    journal = premises.journal;
    trimmed = engine.assessed();
    recovery = store.recovery().orElse(null);
    if (recovery == null) {
      board.withdraw(Watch.DATABASE);
    } else {
      reportRecovery(recovery);
      engine.awaitReplay();
      engine.refresh();
    }
  }

  /** Throws while the disk has no room for it. */
  public void admit(Recording recording) throws IOException {
    premises.disk.admit(Journal.sizeOf(recording), noteAssessed());
  }

  /** Call it about once a second, from one thread. It may take minutes. */
  public void tend() {
    try {
      boolean hasRoom = makeRoom();
      if (hasRoom
          && !store.hasFailed()
          && !engine.isReplaying()
          && (failedAt == null || time.hasLasted(failedAt, RETRY))) {
        endRecovery();
        trim();
        secure();
        failedAt = null;
        board.withdraw(UPKEEP);
      }
    } catch (IOException e) {
      failedAt = time.steadyMillis();
      report(e);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    board.withdraw(UPKEEP);
  }

  /** A closed keeper's journal has a successor, which must find the files that it has listed. */
  private synchronized boolean makeRoom() throws IOException {
    return !closed && premises.disk.makeRoom(noteAssessed());
  }

  private synchronized boolean makeRoomForACopy(long through) throws IOException {
    return !closed
        && premises.disk.makeRoomForACopy(Disk.sizeOfACopy(premises.dataFolder), through);
  }

  /** Monitors that have long been unable to commit are no longer waited for, but will be again. */
  private long noteAssessed() {
    if (!store.hasFailed()) {
      assessed = engine.assessed();
    }
    return assessed;
  }

  private synchronized void report(IOException e) {
    if (!closed && !store.hasFailed()) {
      LOG.debug("The upkeep failed", e);
      board.report(UPKEEP, Status.WARNING, "It failed, and is tried again: " + e.getMessage());
    }
  }

  private void reportRecovery(Recovery done) {
    boolean isWhole = journal.after(0) <= (done.fromBackup() ? store.secured() : 0) + 1;
    String remedy =
        done.fromBackup()
            ? "its automatic backup has taken its place"
            : "there was no usable backup, so a new one was begun";
    String loss =
        done.fromBackup()
            ? "The journal does not reach back to it, so the history between them is lost."
            : "Older history is lost and the monitors learn anew, unless you restore a backup.";
    board.report(
        Watch.DATABASE,
        isWhole ? Status.WARNING : Status.ALARM,
        "It was damaged, and %s. %s Have the disk checked. The cause: %s"
            .formatted(remedy, isWhole ? "The journal brings it up to date." : loss, done.cause()));
  }

  private void endRecovery() throws IOException {
    if (recovery != null) {
      store.recovered();
      recovery = null;
      recoveredAt = time.steadyMillis();
    } else if (recoveredAt != null && time.hasLasted(recoveredAt, RECOVERY_SHOWN)) {
      recoveredAt = null;
      board.withdraw(Watch.DATABASE);
    }
  }

  private void trim() throws IOException {
    long through = assessed;
    if (through / TRIMMED_EVERY > trimmed / TRIMMED_EVERY) {
      store.trim(premises.settings.databaseQuota(), journal.after(0), through);
      trimmed = through;
    }
  }

  /** Well before the journal loses the recordings that came after the last backup. */
  private void secure() throws IOException {
    long through = assessed;
    long secured = store.secured();
    long third = premises.settings.journalQuota() / 3;
    boolean due =
        through > secured
            && (through - secured >= (secured == 0 ? FIRST_BACKUP : LONGEST_REPLAY)
                || journal.after(0) > secured + 1
                || journal.sizeAfter(secured) > third);
    // Far behind, the monitors would be out of the journal's reach again in a moment.
    if (due && journal.sizeAfter(through) <= third / 2) {
      if (!makeRoomForACopy(through)) {
        throw new IOException("the disk has no room for the automatic backup");
      }
      store.secure(through);
    }
  }
}
