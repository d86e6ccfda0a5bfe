package io.windhover.engine.replay;

import io.windhover.engine.journal.Journal;
import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Holds each entry until it is told to forget it. */
final class MemoryJournal implements Journal {

  private final NavigableMap<Long, Entry> entries = new TreeMap<>();

  synchronized void forget(long sequence) {
    entries.remove(sequence);
  }

  @Override
  public synchronized void append(Entry entry) {
    entries.put(entry.arrival().sequence(), entry);
  }

  @Override
  public synchronized long after(long sequence) {
    return Objects.requireNonNullElse(entries.higherKey(sequence), 0L);
  }

  @Override
  public synchronized Entry read(long sequence) throws IOException {
    Entry entry = entries.get(sequence);
    if (entry == null) {
      throw new LostException("recording " + sequence + " is no longer in memory");
    }
    return entry;
  }

  @Override
  public synchronized long size(long sequence) {
    Entry entry = entries.get(sequence);
    return entry == null ? 0 : Journal.sizeOf(entry.recording());
  }

  /** The files that are being replayed are the evidence. */
  @Override
  public void keep(long sequence, long alarm, Set<Long> open) {}

  @Override
  public Optional<Entry> kept(long alarm) {
    return Optional.empty();
  }

  /** The store lasts as long as this does. */
  @Override
  public void note(Notice notice, Set<Long> open) {}

  @Override
  public List<Notice> notices() {
    return List.of();
  }

  @Override
  public long lastAlarmId() {
    return 0;
  }
}
