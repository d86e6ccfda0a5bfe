package io.windhover.serving;

import java.time.Duration;

/** Threads that never keep the appliance from stopping. */
public final class Threads {

  private Threads() {}

  /** A daemon named {@code windhover-<job>}, which is not started yet. */
  public static Thread daemon(String job, Runnable task) {
    Thread thread = new Thread(task, "windhover-" + job);
    thread.setDaemon(true);
    return thread;
  }

  /** Gives up after the limit, or at an interrupt, which stays set. */
  public static void awaitEnd(Thread thread, Duration limit) {
    try {
      thread.join(Math.max(1, limit.toMillis())); // 0 would wait for ever.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
