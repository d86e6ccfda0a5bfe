package io.windhover.engine;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import io.windhover.api.tag.Tags;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.journal.Journal;
import io.windhover.engine.tags.AlarmBook;
import io.windhover.engine.tags.Findings;
import io.windhover.engine.tags.Listeners;
import io.windhover.store.Commit;
import io.windhover.store.Job;
import io.windhover.store.OwnedReading;
import io.windhover.store.Store;
import java.io.IOException;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the readings and alarms in memory equal to those in the store: each change is stored first.
 * Guarded by the engine's lock.
 */
final class Results {

  private static final Logger LOG = LoggerFactory.getLogger(Results.class);

  private final Journal journal;
  private final Store store;
  private final Clock clock;
  private final Findings findings = new Findings();
  private final AlarmBook alarms = new AlarmBook();
  private final Listeners<Alarm> alarmListeners = new Listeners<>();

  Results(Turbine turbine, Journal journal, Store store, Clock clock) throws IOException {
    this.journal = journal;
    this.store = store;
    this.clock = clock;
    findings.putAll(store.readings());
    alarms.apply(store.lastAlarms());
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
      checkOwner(commit);
    } catch (IllegalArgumentException e) {
      String failure = "gave a result that is refused: " + e.getMessage();
      return commit(
          Outcome.failed(commit.monitor(), commit.sequence(), outcome.measurement(), failure));
    }
    List<Alarm> changes = alarms.changesFor(readings);
    changes.stream().filter(Alarm::isActive).forEach(alarm -> keep(commit.sequence(), alarm));
    store.commit(commit.withAlarms(changes));
    findings.putAll(commit.readings());
    announce(changes);
    return outcome;
  }

  /** Stores what the monitors need of an outcome, and shows none of it. */
  Outcome commitUnpublished(Outcome outcome) throws IOException {
    store.commit(outcome.commit().unpublished());
    return outcome;
  }

  /** Throws an {@link IllegalArgumentException} unless the job may use these tags. */
  void checkOwner(Job job, Collection<Tag> tags) {
    findings.checkOwner(job, tags);
  }

  void checkOwner(Commit commit) {
    List<OwnedReading> readings = commit.readings();
    if (!readings.isEmpty()) {
      checkOwner(
          readings.get(0).owner(), readings.stream().map(each -> each.reading().tag()).toList());
    }
  }

  /** Takes away the tags of a monitor that is no longer installed. */
  void dismiss(String monitor) throws IOException {
    retire(reading -> reading.owner().monitor().equals(monitor));
  }

  List<Reading> view(Predicate<Job> wanted, Function<Job, Optional<Findings.Doubt>> doubts) {
    return findings.view(wanted, doubts);
  }

  List<Alarm> openAlarms() {
    return alarms.open();
  }

  Tags.Subscription subscribe(Consumer<Alarm> listener) {
    return alarmListeners.add(listener);
  }

  boolean acknowledge(long id, String user, String comment) throws IOException {
    return save(
        alarms.acknowledging(id, new Alarm.Acknowledgement(user, clock.instant(), comment)));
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

  /** An alarm without its recording is better than none. */
  private void keep(long sequence, Alarm alarm) {
    try {
      journal.keep(sequence, alarm.id());
    } catch (IOException e) {
      LOG.error("The recording that raised alarm {} cannot be kept", alarm.id(), e);
    }
  }

  /** A tag that no longer exists could never clear its alarm, so that ends with it. */
  private void retire(Predicate<OwnedReading> gone) throws IOException {
    List<String> tags = findings.where(gone).stream().map(OwnedReading::name).toList();
    if (!tags.isEmpty()) {
      for (String tag : tags) {
        save(alarms.clearing(tag, clock.instant()));
      }
      store.retire(tags);
      findings.removeAll(tags);
    }
  }

  private void announce(List<Alarm> changes) {
    alarms.apply(changes);
    changes.forEach(alarmListeners::tell);
  }

  private boolean save(Optional<Alarm> change) throws IOException {
    if (change.isPresent()) {
      store.save(change.get());
      announce(List.of(change.get()));
    }
    return change.isPresent();
  }
}
