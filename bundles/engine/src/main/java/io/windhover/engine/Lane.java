package io.windhover.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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

  /** A thread cannot be ended, and each that hangs may keep a core busy and its memory. */
  private static final int MAX_ABANDONED = 2;

  private final String monitor;
  private final Patience patience;
  private final Map<String, String> failures = new HashMap<>();
  private final List<Thread> abandoned = new ArrayList<>();
  private @Nullable Thread thread;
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

  void attach(Succession.Start start) {
    cursor = start.cursor();
    published = start.published();
    misconduct = null;
    busy = false;
    failures.clear();
  }

  /** Gives the lane to a worker, and starts its thread. */
  void run(Worker running, Runnable work) {
    worker = running;
    thread = new Thread(work, "windhover-monitor-" + monitor);
    thread.setDaemon(true);
    thread.start();
  }

  /** What to commit for a worker that hangs, if its thread can be spared. */
  Optional<Outcome> hung() {
    abandoned.removeIf(each -> !each.isAlive());
    return worker == null || abandoned.size() >= MAX_ABANDONED
        ? Optional.empty()
        : worker.overdue(patience.busy());
  }

  void abandonThread() {
    if (thread != null) {
      thread.interrupt();
      abandoned.add(thread);
    }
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

  /** Notes the recordings that this outcome leaves unassessed, and says whether there are any. */
  boolean loses(Outcome outcome) {
    long sequence = outcome.sequence();
    long missed = sequence - cursor - 1;
    if (outcome.measurement() == null) {
      loss = "passed over recording " + sequence + ": " + outcome.failure();
    } else if (missed > 0 && cursor > 0) {
      loss =
          "missed "
              + missed
              + " recordings that had left the journal; record less, or raise storage.quota";
    } else {
      return false;
    }
    lossNanos = System.nanoTime();
    return true;
  }

  Optional<String> loss() {
    return Optional.ofNullable(loss)
        .filter(each -> !hasLasted(lossNanos, LOSS_SHOWN))
        .map(this::sentence);
  }

  /** Moves the cursor. A failure stands until the next recording of that measurement goes well. */
  void finish(Outcome outcome) {
    String measurement = outcome.measurement();
    String failure = outcome.failure();
    if (measurement != null && failure != null) {
      failures.put(measurement, failure);
      misconduct = failure;
    } else {
      failures.remove(measurement);
    }
    cursor = outcome.sequence();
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
    return stoppage().or(() -> failures.values().stream().sorted().findFirst()).map(this::sentence);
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

  private static boolean hasLasted(long startNanos, Duration limit) {
    return System.nanoTime() - startNanos >= limit.toNanos();
  }
}
