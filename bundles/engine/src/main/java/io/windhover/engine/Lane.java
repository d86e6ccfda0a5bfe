package io.windhover.engine;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where one monitor stands in the journal, and how it fares. A lane outlives the monitor's bundle.
 * Guarded by the engine's lock.
 */
final class Lane {

  /** So long a loss stays in the appliance's health, since catching up passes it in a moment. */
  private static final Duration LOSS_SHOWN = Duration.ofHours(1);

  private final String monitor;
  private final Patience patience;
  private final Map<String, String> failures = new HashMap<>();
  private long cursor;
  private long published;
  private @Nullable Worker worker;
  private @Nullable String misconduct;
  private String absence = "is not running";
  private boolean busy;
  private long sinceNanos = System.nanoTime();
  private @Nullable String loss;
  private long lossNanos;

  Lane(String monitor, long cursor, Patience patience) {
    this.monitor = monitor;
    this.cursor = cursor;
    this.patience = patience;
  }

  String monitor() {
    return monitor;
  }

  long cursor() {
    return cursor;
  }

  @Nullable Worker worker() {
    return worker;
  }

  void attach(Worker running, Succession.Start start) {
    worker = running;
    cursor = start.cursor();
    published = start.published();
    misconduct = null;
    busy = false;
    failures.clear();
  }

  /** The reason completes "The monitor X ...". */
  void detach(String reason) {
    if (worker != null) {
      sinceNanos = System.nanoTime();
    }
    worker = null;
    absence = reason;
  }

  /** Like {@link #detach}, where the monitor itself is to blame. */
  void refuse(String reason) {
    detach(reason);
    misconduct = reason;
  }

  /** Whether a release that was rolled back has published its results on this recording. */
  boolean repeats(long sequence) {
    return sequence <= published;
  }

  /** Trying a recording again does not restart the time for which others wait. */
  void begin() {
    if (!busy) {
      sinceNanos = System.nanoTime();
    }
    busy = true;
  }

  /** Moves the cursor. A failure stands until the next recording of that measurement goes well. */
  void finish(long sequence, Outcome outcome) {
    long missed = sequence - cursor - 1;
    String measurement = outcome.measurement();
    String failure = outcome.failure();
    if (measurement == null) {
      lose("passed over recording " + sequence + ": " + failure);
    } else if (missed > 0 && cursor > 0) {
      lose("missed " + missed + " recordings that had left the journal; raise journal.quota");
    }
    if (measurement != null && failure != null) {
      failures.put(measurement, failure);
      misconduct = failure;
    } else {
      failures.remove(measurement);
    }
    cursor = sequence;
    busy = false;
  }

  /** Whether it has been away, or stuck on one recording, for longer than anyone waits. */
  boolean isGivenUp() {
    return worker == null
        ? hasLasted(sinceNanos, patience.away())
        : busy && hasLasted(sinceNanos, patience.busy());
  }

  /** Why its tags on that measurement are out of service. */
  Optional<String> outage(String measurement) {
    return stoppage().or(() -> Optional.ofNullable(failures.get(measurement))).map(this::sentence);
  }

  /** What is wrong with it, for the appliance's health. */
  Optional<String> trouble() {
    return stoppage()
        .or(() -> failures.values().stream().sorted().findFirst())
        .or(() -> Optional.ofNullable(loss).filter(each -> !hasLasted(lossNanos, LOSS_SHOWN)))
        .map(this::sentence);
  }

  /** See {@link io.windhover.store.Examiner#failure}. */
  Optional<String> misconduct() {
    return Optional.ofNullable(misconduct)
        .or(() -> worker == null ? Optional.empty() : stoppage())
        .map(this::sentence);
  }

  private Optional<String> stoppage() {
    if (worker == null) {
      return Optional.of(absence);
    }
    return isGivenUp()
        ? Optional.of("hangs on the recording after " + cursor + "; restart the appliance")
        : Optional.empty();
  }

  private String sentence(String predicate) {
    return "The monitor " + monitor + " " + predicate;
  }

  private void lose(String what) {
    loss = what;
    lossNanos = System.nanoTime();
  }

  private static boolean hasLasted(long startNanos, Duration limit) {
    return System.nanoTime() - startNanos >= limit.toNanos();
  }
}
