package io.windhover.engine;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.tags.Findings;
import io.windhover.store.Commit;
import io.windhover.store.Job;
import io.windhover.store.OwnedReading;
import io.windhover.store.Store;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Keeps the readings in memory equal to those in the store: each change is stored first. Guarded by
 * the engine's lock.
 */
final class Results {

  private final Store store;
  private final AlarmDesk alarms;
  private final Timekeeper time;
  private final Findings findings;

  Results(Turbine turbine, Store store, Findings findings, AlarmDesk alarms, Timekeeper time)
      throws IOException {
    this.store = store;
    this.findings = findings;
    this.alarms = alarms;
    this.time = time;
    findings.putAll(store.readings());
    retire(reading -> turbine.measurement(reading.owner().measurement()).isEmpty());
  }

  /**
   * Makes a monitor's tags those of its present plans. A job that no longer plans one of its tags
   * loses those that it added itself too, since they may now be named otherwise, or be another's.
   */
  void adopt(Worker worker) throws IOException {
    Predicate<OwnedReading> unplanned =
        reading ->
            reading.owner().monitor().equals(worker.name())
                && worker
                    .assignment(reading.owner().measurement())
                    .map(assignment -> reading.planned() && !assignment.plans(reading.name()))
                    .orElse(true);
    Set<Job> changed =
        findings.where(unplanned).stream().map(OwnedReading::owner).collect(Collectors.toSet());
    retire(unplanned.or(reading -> !reading.planned() && changed.contains(reading.owner())));
    for (Assignment assignment : worker.assignments()) {
      findings.checkOwner(assignment.job(), assignment.plannedTags());
      findings.plan(assignment.job(), assignment.plannedTags());
    }
  }

  /** Stores the outcome, or a failure in its place if it uses another's tags, and returns which. */
  Outcome commit(Outcome outcome) throws IOException {
    Commit commit = withUnknowns(outcome);
    List<Reading> readings = commit.readings().stream().map(OwnedReading::reading).toList();
    try {
      findings.checkOwner(commit.readings());
    } catch (IllegalArgumentException e) {
      String failure = "gave a result that is refused: " + e.getMessage();
      return commit(
          Outcome.failed(commit.monitor(), commit.sequence(), outcome.measurement(), failure));
    }
    List<Alarm> changes = alarms.prepare(commit.sequence(), readings);
    store.commit(commit.withAlarms(changes));
    findings.putAll(commit.readings());
    alarms.committed(commit.sequence(), changes);
    return outcome;
  }

  /** Takes away the tags of a monitor that is no longer installed. */
  void dismiss(String monitor) throws IOException {
    retire(reading -> reading.owner().monitor().equals(monitor));
  }

  /** A failure is stored as UNKNOWN, so that the OK from before it does not return at a restart. */
  private Commit withUnknowns(Outcome outcome) {
    Commit commit = outcome.commit();
    String measurement = outcome.measurement();
    if (outcome.failure() == null || measurement == null) {
      return commit;
    }
    String reason = "The monitor " + commit.monitor() + " " + outcome.failure();
    return commit.withReadings(findings.unknowns(new Job(commit.monitor(), measurement), reason));
  }

  /** A tag that no longer exists could never clear its alarm, so that ends with it. */
  private void retire(Predicate<OwnedReading> gone) throws IOException {
    List<String> tags = findings.where(gone).stream().map(OwnedReading::name).toList();
    if (!tags.isEmpty()) {
      for (String tag : tags) {
        alarms.clear(tag, time.now());
      }
      store.retire(tags);
      findings.removeAll(tags);
    }
  }
}
