package io.windhover.engine.upkeep;

import io.windhover.api.tag.Status;
import io.windhover.engine.Watch;
import io.windhover.engine.journal.FileJournal;
import io.windhover.engine.tags.TagBoard;
import io.windhover.store.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.LongSupplier;

/**
 * Keeps some room free for the database, whoever fills the disk: first by giving up recordings that
 * are assessed, and then by taking no new ones. Safe for any thread.
 */
public final class Disk {

  /** In bytes. Derby's log takes up to half of it between two checkpoints. */
  private static final long RESERVE = 32_000_000;

  private final FileJournal journal;
  private final LongSupplier free;
  private final TagBoard board;
  private long largest;
  private long copySize;
  private boolean isShort;

  /** The free room is in bytes. */
  public Disk(FileJournal journal, LongSupplier free, TagBoard board) {
    this.journal = journal;
    this.free = free;
    this.board = board;
  }

  /** Throws unless a recording of that size fits. */
  synchronized void admit(long bytes, long assessed) throws IOException {
    largest = Math.max(largest, bytes);
    if (!makeRoom(assessed)) {
      throw new IOException("the disk is full");
    }
  }

  /** Gives up recordings up to that one if need be, and says whether the next will fit. */
  public synchronized boolean makeRoom(long assessed) throws IOException {
    boolean fits = hasRoomFor(largest);
    isShort = !fits || (isShort && !hasRoomFor(2 * largest + copySize + RESERVE));
    while (!fits && journal.dropOldest(assessed)) {
      fits = hasRoomFor(largest);
    }
    if (!fits) {
      board.report(
          Watch.DISK, Status.ALARM, "It is full, and no recording is taken until there is room");
    } else if (isShort) {
      board.report(
          Watch.DISK,
          Status.WARNING,
          "It is nearly full, so the journal keeps fewer recordings; make room, or lower storage.quota");
    } else {
      board.withdraw(Watch.DISK);
    }
    return fits;
  }

  /**
   * Gives up recordings up to that one for a copy of so many bytes, and says whether it will fit.
   * If that would not be enough, they stay: the last backup may yet need them.
   */
  public synchronized boolean makeRoomForACopy(long bytes, long assessed) throws IOException {
    copySize = bytes; // The room that the copy leaves behind is no end of the shortage.
    if (hasRoomFor(bytes - journal.sizeAfter(0) + journal.sizeAfter(assessed))) {
      while (!hasRoomFor(bytes) && journal.dropOldest(assessed)) {
        isShort = true;
      }
    }
    return hasRoomFor(bytes);
  }

  /** Whether the database can be copied on a disk with so many bytes free. */
  public static boolean hasRoomForACopy(Path dataFolder, long free) throws IOException {
    return free >= RESERVE + sizeOfACopy(dataFolder);
  }

  static long sizeOfACopy(Path dataFolder) throws IOException {
    return Folders.size(dataFolder.resolve("database"));
  }

  public static boolean isFull(Path dataFolder) {
    return dataFolder.toFile().getUsableSpace() < RESERVE;
  }

  private boolean hasRoomFor(long bytes) {
    return free.getAsLong() >= RESERVE + bytes;
  }
}
