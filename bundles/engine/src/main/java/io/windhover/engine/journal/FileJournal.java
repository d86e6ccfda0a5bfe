package io.windhover.engine.journal;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A file for each entry in {@code journal}, and two for each alarm in {@code alarms}. */
public final class FileJournal implements Journal {

  public static final String ENTRIES = "journal";
  public static final String ALARMS = "alarms";

  private static final Logger LOG = LoggerFactory.getLogger(FileJournal.class);

  /** The alarms' recordings may take this part of the quota on top of it. */
  private static final int KEPT_SHARE = 4;

  /** Bounds the index and the folder where files are tiny. */
  private static final int MAX_FILES = 100_000;

  private static final int MAX_NOTICES = 1000;

  private final NumberedFiles entries;
  private final NumberedFiles kept;
  private final NumberedFiles notices;

  /** Lets monitors that work on one recording share one copy of its samples. */
  private final Map<Long, WeakReference<Entry>> inUse = new HashMap<>();

  /**
   * Past {@code quota} bytes the oldest entries go, but never the newest.
   *
   * @throws IOException also if a newer release has written to it, whose entries would be passed
   *     over
   */
  public FileJournal(Path dataFolder, long quota) throws IOException {
    entries = new NumberedFiles(dataFolder.resolve(ENTRIES), ".rec", quota, MAX_FILES);
    kept = new NumberedFiles(dataFolder.resolve(ALARMS), ".rec", quota / KEPT_SHARE, MAX_FILES);
    notices = new NumberedFiles(dataFolder.resolve(ALARMS), ".alarm", Long.MAX_VALUE, MAX_NOTICES);
    try {
      EntryFormat.ENVELOPE.open(entries.file(entries.highest())).close();
    } catch (Envelope.NewerFormatException e) {
      throw e;
    } catch (IOException e) {
      LOG.debug(
          "The newest entry is missing or damaged, which a monitor that needs it will tell", e);
    }
  }

  @Override
  public synchronized void append(Entry entry) throws IOException {
    long sequence = entry.arrival().sequence();
    if (after(sequence - 1) != 0) {
      throw new IllegalArgumentException("the journal is past " + sequence);
    }
    entries.put(sequence, out -> EntryFormat.write(entry, out), Set.of());
    share(entry);
  }

  @Override
  public synchronized long after(long sequence) {
    Long next = entries.numbers().higher(sequence);
    return next == null ? 0 : next;
  }

  @Override
  public synchronized Entry read(long sequence) throws IOException {
    WeakReference<Entry> shared = inUse.get(sequence);
    Entry entry = shared == null ? null : shared.get();
    if (entry == null) {
      try {
        entry = EntryFormat.read(entries.file(sequence));
      } catch (NoSuchFileException e) {
        throw new LostException(entries.file(sequence) + ": is gone");
      }
      share(entry);
    }
    return entry;
  }

  @Override
  public synchronized long size(long sequence) {
    return entries.size(sequence);
  }

  /** Of all entries after that one, in bytes. */
  public synchronized long sizeAfter(long sequence) {
    return entries.sizeAbove(sequence);
  }

  /** Drops the oldest entry, unless it is above {@code upTo} or the newest, and says if it did. */
  public synchronized boolean dropOldest(long upTo) throws IOException {
    long oldest = after(0);
    boolean spare = oldest <= upTo && oldest < entries.highest();
    if (spare) {
      entries.delete(oldest);
    }
    return spare;
  }

  @Override
  public synchronized void keep(long sequence, long alarm, Set<Long> open) throws IOException {
    kept.put(alarm, out -> Files.copy(entries.file(sequence), out), open);
  }

  @Override
  public synchronized Optional<Entry> kept(long alarm) throws IOException {
    return kept.numbers().contains(alarm)
        ? Optional.of(EntryFormat.read(kept.file(alarm)))
        : Optional.empty();
  }

  @Override
  public synchronized void note(Notice notice, Set<Long> open) throws IOException {
    notices.put(notice.alarm().id(), out -> NoticeFormat.write(notice, out), open);
  }

  @Override
  public synchronized List<Notice> notices() throws IOException {
    List<Notice> intact = new ArrayList<>();
    for (long id : notices.numbers()) {
      try {
        intact.add(NoticeFormat.read(notices.file(id)));
      } catch (Envelope.NewerFormatException e) {
        throw e;
      } catch (IOException e) {
        LOG.debug("The notice of alarm {} is damaged", id, e);
      }
    }
    return intact;
  }

  @Override
  public synchronized long lastAlarmId() {
    return Math.max(notices.highest(), kept.highest());
  }

  private void share(Entry entry) {
    inUse.values().removeIf(reference -> reference.get() == null);
    inUse.put(entry.arrival().sequence(), new WeakReference<>(entry));
  }
}
