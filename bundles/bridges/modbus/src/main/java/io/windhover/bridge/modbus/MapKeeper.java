package io.windhover.bridge.modbus;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Subscription;
import io.windhover.api.tag.Tags;
import io.windhover.serving.Threads;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gives new tags their addresses, and lets the registers serve one only when it is on disk. That
 * takes a thread of its own, since a listener to the tags must not wait for a disk.
 */
final class MapKeeper implements AutoCloseable {

  static final String PART = "Modbus map";

  private static final Logger LOG = LoggerFactory.getLogger(MapKeeper.class);
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(10);

  private final Appliance appliance;
  private final MapStore store;
  private final Registers registers;
  private final Semaphore changes = new Semaphore(0);
  private final Subscription subscription;
  private final Thread thread = Threads.daemon("modbus-map", this::run);
  private volatile boolean closed;
  private FloatOrder order;
  private RegisterMap served;
  private boolean loaded;
  private @Nullable RegisterMap saved;

  /** The stored addresses are served when this returns, unless they cannot be read. */
  MapKeeper(Appliance appliance, Tags tags, FloatOrder order) {
    this.appliance = appliance;
    this.order = order;
    store = new MapStore(appliance.dataFolder());
    served = RegisterMap.empty(order);
    registers = new Registers(served);
    subscription =
        tags.subscribe(
            changed -> {
              if (registers.update(changed)) {
                changes.release();
              }
            });
    if (!refresh()) {
      changes.release();
    }
    thread.start();
  }

  Registers registers() {
    return registers;
  }

  /** Takes effect at once, whatever the state of the disk. */
  synchronized void use(FloatOrder changed) {
    order = changed;
    serve(served);
    changes.release();
  }

  @Override
  public void close() {
    subscription.close();
    closed = true;
    changes.release();
    Threads.awaitEnd(thread, STOP_LIMIT);
    appliance.withdraw(PART);
  }

  private void run() {
    try {
      boolean done = true;
      while (awaitWork(done)) {
        done = refresh();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean awaitWork(boolean done) throws InterruptedException {
    if (done) {
      changes.acquire();
    } else {
      changes.tryAcquire(RETRY.toMillis(), TimeUnit.MILLISECONDS);
    }
    changes.drainPermits();
    return !closed;
  }

  /** Returns false if it must be tried again. */
  private synchronized boolean refresh() {
    try {
      load();
    } catch (IOException e) {
      warn("Only the fixed registers are served: " + e.getMessage() + ".");
      return false;
    }
    try {
      extend();
    } catch (IOException e) {
      warn("New tags get no address until the map can be written: " + e + ".");
      return false;
    }
    if (served.isFull()) {
      warn("All addresses are taken, and further tags get none.");
    } else {
      appliance.withdraw(PART);
    }
    return true;
  }

  private void load() throws IOException {
    if (!loaded) {
      store
          .load(damage -> LOG.warn("{}; the other copy replaces it", damage))
          .ifPresent(this::serve);
      loaded = true;
    }
  }

  /** The first call always writes, which mends a bad copy. */
  private void extend() throws IOException {
    RegisterMap wanted = served.with(registers.tags());
    if (!wanted.equals(saved)) {
      store.save(wanted);
      saved = wanted;
      serve(wanted);
    }
  }

  private void serve(RegisterMap map) {
    served = map.with(order);
    registers.use(served);
  }

  private void warn(String reason) {
    appliance.report(PART, Status.WARNING, reason);
  }
}
