package io.windhover.engine.replay;

import io.windhover.engine.journal.Journal;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds only the latest entry, which is enough when each is assessed before the next is read. */
final class MemoryJournal implements Journal {

  private @Nullable Entry latest;

  @Override
  public synchronized void append(Entry entry) {
    latest = entry;
  }

  @Override
  public synchronized long after(long sequence) {
    return last() > sequence ? last() : 0;
  }

  @Override
  public synchronized Entry read(long sequence) throws IOException {
    if (latest == null || sequence != last()) {
      throw new LostException("recording " + sequence + " is no longer in memory");
    }
    return latest;
  }

  @Override
  public synchronized long size(long sequence) {
    return latest == null ? 0 : Journal.sizeOf(latest.recording());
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

  private long last() {
    return latest == null ? 0 : latest.arrival().sequence();
  }
}
