package io.windhover.engine.service;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a task at once and then after each pause, whatever it throws. It never interrupts the task.
 */
final class Ticker implements AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(Ticker.class);

  private final CountDownLatch closed = new CountDownLatch(1);

  Ticker(String name, Runnable task) {
    this(name, Duration.ofSeconds(1), task);
  }

  Ticker(String name, Duration pause, Runnable task) {
    Thread thread = new Thread(() -> repeat(task, pause), name);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    closed.countDown();
  }

  private void repeat(Runnable task, Duration pause) {
    try {
      do {
        try {
          task.run();
        } catch (RuntimeException | Error e) {
          LOG.error("{} failed, and goes on", Thread.currentThread().getName(), e);
        }
      } while (!closed.await(pause.toMillis(), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
