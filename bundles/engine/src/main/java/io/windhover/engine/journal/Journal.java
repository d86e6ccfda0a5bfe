package io.windhover.engine.journal;

import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Alarm;
import io.windhover.store.Arrival;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Recordings by sequence number. Old ones drop out; numbers only rise. Safe for any thread. */
public interface Journal {

  /** A recording and how it arrived. */
  record Entry(Arrival arrival, Recording recording) {}

  /**
   * An alarm as it was last published.
   *
   * @param sequence the last recording that changed an alarm of its tag
   */
  record Notice(Alarm alarm, long sequence) {}

  /** The entry will not be read by trying again. */
  final class LostException extends IOException {
    public LostException(String message) {
      super(message);
    }
  }

  /** That of its samples, in bytes. */
  static long sizeOf(Recording recording) {
    return (long) Float.BYTES * recording.length() * recording.signals().size();
  }

  /** Keeps the entry durably. Its number must be above all others. */
  void append(Entry entry) throws IOException;

  /** The lowest number held that is above {@code sequence}, or 0 if there is none. */
  long after(long sequence);

  /** Throws a {@link LostException} if the entry is damaged or has dropped out. */
  Entry read(long sequence) throws IOException;

  /** In bytes, and about what it takes in memory; 0 if it has dropped out. */
  long size(long sequence);

  /**
   * Keeps an entry as the evidence for an alarm, beyond its time in the journal.
   *
   * @param open the alarms whose evidence is the last to go
   */
  void keep(long sequence, long alarm, Set<Long> open) throws IOException;

  Optional<Entry> kept(long alarm) throws IOException;

  /** Keeps an alarm apart from the store, so that it outlasts that. It replaces that of its id. */
  void note(Notice notice, Set<Long> open) throws IOException;

  /** The latest that are intact, oldest first. Throws if one is from a newer release. */
  List<Notice> notices() throws IOException;

  /** The highest id that has a notice or evidence, intact or not. */
  long lastAlarmId();
}
