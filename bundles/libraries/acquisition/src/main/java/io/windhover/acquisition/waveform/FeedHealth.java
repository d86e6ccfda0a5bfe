package io.windhover.acquisition.waveform;

import io.windhover.api.tag.Status;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;

/** How a live source fares. A single loss is counted, but troubles nobody. For any thread. */
final class FeedHealth {
  private static final int LOSSES_TO_WARN = 3;
  private static final Duration LOSSES_WITHIN = Duration.ofHours(1);
  private static final Duration PACE_WINDOW = Duration.ofMinutes(2);
  private static final double PACE_TOLERANCE = 0.1;

  record Verdict(Status status, String reason) {}

  private final InstantSource clock;
  private final String origin;
  private final double rate;
  private final Duration timeout;
  private final Deque<Instant> lastLosses = new ArrayDeque<>();

  private long gaps;
  private long overruns;
  private boolean heard;
  private Instant overdueAt;
  private String sourceProblem = "";
  private String journalProblem = "";

  private Instant paceSince;
  private long paceSamples;
  private double pace;

  FeedHealth(InstantSource clock, String origin, double rate, Duration timeout) {
    this.clock = clock;
    this.origin = origin;
    this.rate = rate;
    this.timeout = timeout;
    paceSince = clock.instant();
    overdueAt = paceSince.plus(timeout);
    pace = rate;
  }

  /** Notes a block, and whether it continues the one before. */
  synchronized void arrived(int samples, boolean continues) {
    Instant now = clock.instant();
    heard = true;
    sourceProblem = "";
    overdueAt = now.plus(timeout).plusMillis(Math.round(1000 * samples / rate));
    paceSamples += samples;
    Duration span = Duration.between(paceSince, now);
    if (continues && span.compareTo(PACE_WINDOW) < 0) {
      return;
    }
    if (continues) {
      pace = paceSamples * 1000.0 / span.toMillis();
    }
    paceSince = now;
    paceSamples = 0;
  }

  /** The source owes nothing until it sends again. */
  synchronized void rests() {
    heard = true;
    sourceProblem = "";
    overdueAt = Instant.MAX;
  }

  synchronized boolean isOverdue() {
    return clock.instant().isAfter(overdueAt);
  }

  synchronized void sourceFails(String problem) {
    sourceProblem = problem;
    Instant latest = clock.instant().plus(timeout);
    overdueAt = overdueAt.isAfter(latest) ? latest : overdueAt;
  }

  /** Empty once the journal takes recordings again. */
  synchronized void journalFails(String problem) {
    journalProblem = problem;
  }

  synchronized void gap() {
    gaps++;
    lost();
  }

  synchronized void overrun() {
    overruns++;
    lost();
  }

  private void lost() {
    lastLosses.addLast(clock.instant());
    if (lastLosses.size() > LOSSES_TO_WARN) {
      lastLosses.removeFirst();
    }
  }

  synchronized Verdict verdict() {
    if (!journalProblem.isEmpty()) {
      return verdict(Status.WARNING, "Cannot keep recordings from", ": " + journalProblem);
    }
    String cause = sourceProblem.isEmpty() ? "" : ": " + sourceProblem;
    if (isOverdue()) {
      return verdict(Status.WARNING, "No samples from", cause);
    }
    if (!heard) {
      return verdict(Status.UNKNOWN, "Waiting for", cause);
    }
    if (Math.abs(pace / rate - 1) > PACE_TOLERANCE) {
      return verdict(
          Status.WARNING,
          "About " + Math.round(100 * pace / rate) + " % of the expected samples come from",
          "; check rate, columns and format");
    }
    if (lastLosses.size() == LOSSES_TO_WARN
        && lastLosses.getFirst().plus(LOSSES_WITHIN).isAfter(clock.instant())) {
      return verdict(Status.WARNING, "Samples were lost repeatedly within an hour from", cause);
    }
    return verdict(Status.OK, "Reading", cause);
  }

  private Verdict verdict(Status status, String lead, String tail) {
    return new Verdict(
        status, "%s %s%s. Gaps: %s, overruns: %s.".formatted(lead, origin, tail, gaps, overruns));
  }
}
