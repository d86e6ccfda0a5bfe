package io.windhover.driver.modbus;

import io.windhover.acquisition.Backoff;
import io.windhover.api.appliance.Appliance;
import io.windhover.api.recording.Intake;
import io.windhover.serving.Threads;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Polls the devices behind one endpoint in turn. Each poll runs on a helper thread, so that one
 * which hangs can be given up with its link; whatever it reads later goes nowhere.
 */
final class Line {

  private static final Logger LOG = LoggerFactory.getLogger(Line.class);
  private static final InstantSource CLOCK = Backoff.STEADY_CLOCK;

  /** Helpers that never return must not pile up. */
  private static final int MAX_HELPERS = 4;

  private static final class Turn {
    private final Device device;
    private final DeviceHealth health;
    private final Backoff backoff = Backoff.standard(CLOCK);
    private Instant due = CLOCK.instant();

    Turn(Device device) {
      this.device = device;
      health = new DeviceHealth(device, CLOCK);
    }
  }

  private final List<Turn> turns;
  private final Supplier<Link> links;
  private final Intake intake;
  private final Duration grace;
  private final Thread thread;
  private final ExecutorService helpers =
      new ThreadPoolExecutor(
          0,
          MAX_HELPERS,
          1,
          TimeUnit.MINUTES,
          new SynchronousQueue<>(),
          task -> Threads.daemon("modbus-poll", task));
  private Link link;
  private volatile boolean stopped;

  /**
   * Starts nothing yet.
   *
   * @param grace how far a poll may overrun its timeouts before it counts as hanging
   */
  Line(List<Device> devices, Supplier<Link> links, Intake intake, Duration grace) {
    this.links = links;
    this.intake = intake;
    this.grace = grace;
    turns = devices.stream().map(Turn::new).toList();
    link = links.get();
    thread = Threads.daemon("modbus-line", this::run);
  }

  void start() {
    thread.start();
  }

  List<Appliance.Health> health() {
    return turns.stream().map(turn -> turn.health.now()).toList();
  }

  /** Returns at once. */
  void stop() {
    stopped = true;
    thread.interrupt();
  }

  void awaitStop(Instant deadline) {
    Threads.awaitEnd(thread, Duration.between(CLOCK.instant(), deadline));
  }

  private void run() {
    try {
      while (!stopped) {
        Turn next = turns.stream().min(Comparator.comparing(turn -> turn.due)).orElseThrow();
        TimeUnit.NANOSECONDS.sleep(Duration.between(CLOCK.instant(), next.due).toNanos());
        take(next);
      }
    } catch (InterruptedException e) {
      LOG.debug("Polling ends");
    } finally {
      helpers.shutdownNow();
      link.close();
    }
  }

  private void take(Turn turn) throws InterruptedException {
    Device device = turn.device;
    Instant began = CLOCK.instant();
    Poll poll = poll(device);
    try {
      poll.values()
          .forEach((condition, value) -> intake.observe(condition, value, device.maxAge()));
    } catch (RuntimeException e) {
      LOG.error("The values of {} were not taken", device.name(), e);
      poll = Poll.failed(device, e.toString());
    }
    turn.health.note(poll);
    if (poll.answered()) {
      turn.backoff.succeeded();
      turn.due = began.plus(device.interval());
    } else {
      turn.backoff.failed();
      turn.due = CLOCK.instant().plus(turn.backoff.remaining());
    }
  }

  private Poll poll(Device device) throws InterruptedException {
    // One timeout more, for connecting or for a repeated request.
    Duration limit = device.timeout().multipliedBy(device.blocks().size() + 1L).plus(grace);
    Link current = link;
    try {
      Future<Poll> poll = helpers.submit(() -> Poll.of(device, current));
      try {
        return poll.get(limit.toMillis(), TimeUnit.MILLISECONDS);
      } finally {
        poll.cancel(true);
      }
    } catch (TimeoutException | RejectedExecutionException e) {
      return abandon(device, "polling hangs", e);
    } catch (ExecutionException e) {
      return abandon(device, "polling failed with " + e.getCause(), e);
    }
  }

  private Poll abandon(Device device, String cause, Exception e) {
    LOG.error("{}: {}; connecting anew", device.name(), cause, e);
    link.close();
    link = links.get();
    return Poll.failed(device, cause);
  }
}
