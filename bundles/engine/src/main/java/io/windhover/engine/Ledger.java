package io.windhover.engine;

import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.journal.Journal;
import io.windhover.store.Arrival;
import io.windhover.store.Store;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Numbers recordings and takes none twice. The journal is written first and the store second, and
 * whatever a kill leaves between the two is entered before anything else is.
 */
final class Ledger {

  private static final Logger LOG = LoggerFactory.getLogger(Ledger.class);

  private final Journal journal;
  private final PatientReader reader;
  private final Store store;
  private final Turbine turbine;
  private final Timekeeper time;
  private final Map<String, Arrival> lastArrivals = new ConcurrentHashMap<>();
  private final boolean foundStoreBehind;
  private volatile long last;
  private boolean closed;

  Ledger(Turbine turbine, Journal journal, Store store, Timekeeper time) throws IOException {
    this.turbine = turbine;
    this.journal = journal;
    this.store = store;
    this.time = time;
    reader = new PatientReader(journal);
    store.lastArrivals().forEach(this::note);
    foundStoreBehind = journal.after(last + 1) != 0;
    catchUp();
  }

  synchronized boolean add(Recording recording, String identity) throws IOException {
    if (closed) {
      throw new IOException("the engine is restarting");
    }
    catchUp();
    String fingerprint = fingerprint(identity);
    if (store.knows(fingerprint)) {
      return false;
    }
    Arrival arrival =
        new Arrival(
            last + 1,
            fingerprint,
            recording.measurement(),
            recording.source(),
            recording.time(),
            time.now(),
            learningSince(recording));
    Journal.Entry entry = new Journal.Entry(arrival, recording);
    journal.append(entry);
    enter(entry);
    return true;
  }

  synchronized void requestLearning(String measurement) throws IOException {
    catchUp();
    store.requestLearning(measurement);
  }

  /** Waits for a recording that is being added, so that a successor finds the journal at rest. */
  synchronized void close() {
    closed = true;
  }

  /** By more than the one recording that a kill can leave: so it was restored. */
  boolean foundStoreBehind() {
    return foundStoreBehind;
  }

  /** The number of the last recording that monitors may see. */
  long last() {
    return last;
  }

  Optional<Arrival> lastArrival(String measurement) {
    return Optional.ofNullable(lastArrivals.get(measurement));
  }

  /** The phase travels with each entry, so a monitor that catches up relearns at the same place. */
  private Instant learningSince(Recording recording) throws IOException {
    String measurement = recording.measurement();
    Instant begun =
        recording.time().truncatedTo(ChronoUnit.MICROS); // As fine as the store keeps it.
    Instant since = lastArrival(measurement).map(Arrival::learningSince).orElse(begun);
    Instant from = turbine.measurement(measurement).flatMap(Measurement::learningFrom).orElse(null);
    boolean due = from != null && since.isBefore(from) && !begun.isBefore(from);
    return due || store.isLearningRequested(measurement) ? begun : since;
  }

  private void catchUp() throws IOException {
    for (long next = journal.after(last); next != 0; next = journal.after(next)) {
      Journal.Entry entry;
      try {
        entry = reader.read(next);
      } catch (IOException e) {
        LOG.error("Recording {} is lost", next, e);
        last = next;
        continue;
      }
      enter(entry);
    }
  }

  private void enter(Journal.Entry entry) throws IOException {
    store.enter(entry.arrival(), LiveConditions.during(entry.recording()));
    note(entry.arrival());
  }

  private synchronized void note(Arrival arrival) {
    time.heard(arrival);
    lastArrivals.put(arrival.measurement(), arrival);
    last = Math.max(last, arrival.sequence());
  }

  private static String fingerprint(String identity) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(digest.digest(identity.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }
}
