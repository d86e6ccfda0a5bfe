package io.windhover.engine.journal;

import io.windhover.api.recording.Recording;
import io.windhover.store.Arrival;
import java.io.IOException;

/** Recordings by sequence number. Old ones drop out; numbers only rise. Safe for any thread. */
public interface Journal {

  /** A recording and how it arrived. */
  record Entry(Arrival arrival, Recording recording) {}

  /** Keeps the entry durably. Its number must be above {@link #last()}. */
  void append(Entry entry) throws IOException;

  /** The highest number held, or 0. */
  long last();

  /** The lowest number held that is above {@code sequence}, or 0 if there is none. */
  long after(long sequence);

  /** Throws if the entry is damaged or has dropped out. */
  Entry read(long sequence) throws IOException;
}
