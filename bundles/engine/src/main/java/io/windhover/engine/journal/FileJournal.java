package io.windhover.engine.journal;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A folder with a file for each entry, and in {@code alarms} one for each alarm. */
public final class FileJournal implements Journal {

  /** The alarms' recordings may take this part of the quota on top of it. */
  private static final int KEPT_SHARE = 4;

  private final NumberedFiles entries;
  private final NumberedFiles kept;

  /** Lets monitors that work on one recording share one copy of its samples. */
  private final Map<Long, WeakReference<Entry>> inUse = new HashMap<>();

  /** Opens the folder. Past {@code quota} bytes the oldest entries go, but never the newest. */
  public FileJournal(Path folder, long quota) throws IOException {
    entries = new NumberedFiles(folder, quota);
    kept = new NumberedFiles(folder.resolve("alarms"), quota / KEPT_SHARE);
  }

  @Override
  public synchronized void append(Entry entry) throws IOException {
    long sequence = entry.arrival().sequence();
    if (after(sequence - 1) != 0) {
      throw new IllegalArgumentException("the journal is past " + sequence);
    }
    entries.put(sequence, out -> EntryFormat.write(entry, out));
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
      entry = EntryFormat.read(entries.file(sequence));
      share(entry);
    }
    return entry;
  }

  @Override
  public synchronized void keep(long sequence, long alarm) throws IOException {
    kept.put(alarm, out -> Files.copy(entries.file(sequence), out));
  }

  @Override
  public synchronized Optional<Entry> kept(long alarm) throws IOException {
    return kept.numbers().contains(alarm)
        ? Optional.of(EntryFormat.read(kept.file(alarm)))
        : Optional.empty();
  }

  private void share(Entry entry) {
    inUse.values().removeIf(reference -> reference.get() == null);
    inUse.put(entry.arrival().sequence(), new WeakReference<>(entry));
  }
}
