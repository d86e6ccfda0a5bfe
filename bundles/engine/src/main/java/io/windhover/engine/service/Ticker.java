package io.windhover.engine.service;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a task at once and then each second, whatever it throws. It never interrupts the task. */
final class Ticker implements AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(Ticker.class);

  private final CountDownLatch closed = new CountDownLatch(1);

  Ticker(String name, Runnable task) {
    Thread thread = new Thread(() -> repeat(task), name);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    closed.countDown();
  }

  private void repeat(Runnable task) {
    try {
      do {
        try {
          task.run();
        } catch (RuntimeException | OutOfMemoryError e) {
          LOG.error("{} failed, and goes on", Thread.currentThread().getName(), e);
        }
      } while (!closed.await(1, TimeUnit.SECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
