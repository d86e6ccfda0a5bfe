package io.windhover.engine.journal;

import io.windhover.api.recording.Recording;
import io.windhover.store.Arrival;
import java.io.IOException;
import java.util.Optional;

/** Recordings by sequence number. Old ones drop out; numbers only rise. Safe for any thread. */
public interface Journal {

  /** A recording and how it arrived. */
  record Entry(Arrival arrival, Recording recording) {}

  /** Keeps the entry durably. Its number must be above all others. */
  void append(Entry entry) throws IOException;

  /** The lowest number held that is above {@code sequence}, or 0 if there is none. */
  long after(long sequence);

  /** Throws if the entry is damaged or has dropped out. */
  Entry read(long sequence) throws IOException;

  /** Keeps an entry as the evidence for an alarm, beyond its time in the journal. */
  void keep(long sequence, long alarm) throws IOException;

  Optional<Entry> kept(long alarm) throws IOException;
}
