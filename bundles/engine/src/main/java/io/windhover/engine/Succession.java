package io.windhover.engine;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.journal.Journal;
import io.windhover.store.Job;
import io.windhover.store.SavedState;
import io.windhover.store.Store;
import io.windhover.store.Tenure;
import java.io.IOException;
import java.util.Optional;

/**
 * Passes a monitor's state from one release of it to another. It goes by what is stored and by the
 * release that turns up, so an upgrade or a rollback needs no second step that a power cut could
 * part from the first.
 */
record Succession(Turbine turbine, Journal journal, Store store) {

  /**
   * Where a release goes on.
   *
   * @param published up to this recording, another release has published its results already
   */
  record Start(long cursor, long published) {}

  Start admit(Monitor monitor, String release) throws IOException {
    String name = monitor.name();
    Optional<Tenure> tenure = store.tenure(name);
    if (tenure.isEmpty() || !tenure.get().release().equals(release)) {
      Long leftOff = tenure.map(known -> known.checkpoints().get(release)).orElse(null);
      // Where the journal cannot bring its own state up to date, the present one is worth more.
      if (leftOff != null && journalHoldsAllAfter(leftOff)) {
        store.handBack(name, release);
      } else if (leftOff != null && !canRead(monitor)) {
        // What it cannot make up for is kept, in case the newer release is only away for now.
        store.handAside(name, release);
      } else if (canRead(monitor)) {
        store.handOver(name, release);
      }
    }
    return new Start(
        store.cursors().getOrDefault(name, 0L),
        store.tenure(name).map(Tenure::published).orElse(0L));
  }

  private boolean journalHoldsAllAfter(long cursor) {
    return journal.after(0) <= cursor + 1;
  }

  private boolean canRead(Monitor monitor) throws IOException {
    for (Measurement measurement : turbine.measurements()) {
      Optional<SavedState> state = store.state(new Job(monitor.name(), measurement.name()));
      if (state.isPresent() && state.get().version() > monitor.stateVersion()) {
        return false;
      }
    }
    return true;
  }
}
