package io.windhover.engine;

import io.windhover.engine.journal.Journal;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Reads the journal through trouble that may pass, such as a lack of file handles. Its patience
 * returns only with a good read, so a run of unreadable entries costs one wait and not one each.
 * Used by one thread at a time.
 */
final class PatientReader {

  static final int RETRIES = 60;
  private static final Duration PAUSE = Duration.ofMillis(500);

  private final Journal journal;
  private final Duration pause;
  private int retried;

  PatientReader(Journal journal) {
    this(journal, PAUSE);
  }

  PatientReader(Journal journal, Duration pause) {
    this.journal = journal;
    this.pause = pause;
  }

  /** Throws if the entry is to be passed over. */
  Journal.Entry read(long sequence) throws IOException {
    while (true) {
      try {
        Journal.Entry entry = journal.read(sequence);
        retried = 0;
        return entry;
      } catch (IOException e) {
        if (e instanceof Journal.LostException || retried == RETRIES) {
          throw e;
        }
        retried++;
        LockSupport.parkNanos(pause.toNanos());
      }
    }
  }
}
