package io.windhover.engine;

import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.engine.tags.Findings;
import io.windhover.engine.tags.Findings.Doubt;
import io.windhover.engine.tags.TagBoard;
import io.windhover.store.Job;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Puts the results on the tag board, marked by whether their monitor runs and their measurement
 * still delivers. Guarded by the engine's lock.
 */
final class Display {

  private static final String MONITOR = "Monitor ";
  private static final String MEASUREMENT = "Measurement ";

  private final TagBoard board;
  private final Findings findings;
  private final Lanes lanes;
  private final Ledger ledger;
  private final Map<String, Duration> staleAfter;
  private final Timekeeper time;
  private final List<Consumer<Step>> observers = new ArrayList<>();
  private long assessed;
  private long replayedUpTo;

  Display(
      TagBoard board,
      Findings findings,
      Lanes lanes,
      Ledger ledger,
      Map<String, Duration> staleAfter,
      Timekeeper time) {
    this.board = board;
    this.findings = findings;
    this.lanes = lanes;
    this.ledger = ledger;
    this.staleAfter = staleAfter;
    this.time = time;
  }

  void refresh() {
    for (Lane lane : lanes.all()) {
      // A monitor that is away for a moment is being started or replaced.
      boolean briefly = lane.worker() == null && !lane.isGivenUp();
      report(MONITOR + lane.monitor(), briefly ? Status.UNKNOWN : Status.WARNING, lane.trouble());
    }
    report(
        Watch.JOURNAL,
        Status.WARNING,
        lanes.all().stream().flatMap(lane -> lane.loss().stream()).findFirst());
    for (String measurement : staleAfter.keySet()) {
      report(MEASUREMENT + measurement, Status.WARNING, silence(measurement));
    }
    // A monitor that returns and catches up must not turn the counter back.
    assessed = Math.max(assessed, lanes.slowest(assessed));
    board.show(readings(job -> true), assessed);
  }

  void observe(Consumer<Step> observer) {
    observers.add(observer);
  }

  /** Refreshes, after the lane has finished with that outcome. */
  void finished(Lane lane, Outcome outcome) {
    refresh();
    for (Consumer<Step> observer : observers) {
      observer.accept(
          new Step(
              lane.monitor(),
              outcome.sequence(),
              readings(
                  job ->
                      job.monitor().equals(lane.monitor())
                          && job.measurement().equals(outcome.measurement())),
              Stream.concat(lane.loss().stream(), lane.trouble().stream()).toList()));
    }
  }

  /** What the store holds is from the past, until each monitor has reached the last recording. */
  void awaitReplay() {
    replayedUpTo = ledger.last();
  }

  boolean isReplaying() {
    return lanes.slowest(replayedUpTo) < replayedUpTo;
  }

  /** A successor may have other measurements, and would never take back what is said of these. */
  void withdrawSilences() {
    staleAfter.keySet().forEach(measurement -> board.withdraw(MEASUREMENT + measurement));
  }

  void forget(Lane lane) {
    board.withdraw(MONITOR + lane.monitor());
    refresh();
  }

  List<Reading> readings(Predicate<Job> wanted) {
    return findings.view(wanted, this::doubt);
  }

  private Optional<Doubt> doubt(Job job) {
    Lane lane = lanes.of(job.monitor());
    Optional<String> replay =
        lane.cursor() < replayedUpTo
            ? Optional.of("The journal is being replayed")
            : Optional.empty();
    return lane.outage(job.measurement())
        .map(reason -> new Doubt(Quality.OUT_OF_SERVICE, reason))
        .or(
            () ->
                replay
                    .or(() -> silence(job.measurement()))
                    .map(reason -> new Doubt(Quality.STALE, reason)));
  }

  private Optional<String> silence(String measurement) {
    Duration limit = staleAfter.getOrDefault(measurement, Duration.ZERO);
    return ledger
        .lastArrival(measurement)
        .filter(arrival -> time.hasBeenSilent(measurement, limit))
        .map(
            arrival ->
                "No recording of %s has arrived since %s; check its logger"
                    .formatted(measurement, arrival.arrived().truncatedTo(ChronoUnit.SECONDS)));
  }

  private void report(String part, Status status, Optional<String> trouble) {
    trouble.ifPresentOrElse(
        reason -> board.report(part, status, reason), () -> board.withdraw(part));
  }
}
