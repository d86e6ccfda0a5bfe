package io.windhover.driver.opcua;

import io.windhover.acquisition.Backoff;
import io.windhover.acquisition.waveform.Feed;
import io.windhover.serving.Threads;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * A thread that stays connected to one server. Through a short outage it keeps the connection,
 * which resumes its session; only once the server must have dropped that does it start afresh. So
 * the server never holds two sets of subscriptions.
 */
final class Link {
  private static final Duration STOP_LIMIT = Duration.ofSeconds(6);

  private final Endpoint endpoint;
  private final Path dataFolder;
  private final List<Duty> duties;
  private final Duration interval;
  private final Backoff backoff = Backoff.standard(Backoff.STEADY_CLOCK);
  private final Thread thread = Threads.daemon("controller", this::run);

  /** Ends every wait without an interrupt, which would close any file that the engine writes. */
  private final CompletableFuture<Boolean> stopping = new CompletableFuture<>();

  Link(Endpoint endpoint, Path dataFolder, List<Duty> duties) {
    this.endpoint = endpoint;
    this.dataFolder = dataFolder;
    this.duties = List.copyOf(duties);
    interval = Collections.min(duties.stream().map(Duty::interval).toList());
    thread.start();
  }

  void stop() {
    stopping.complete(true);
  }

  void awaitEnd() {
    Threads.awaitEnd(thread, STOP_LIMIT);
  }

  private void run() {
    Duration pause = Duration.ZERO;
    while (goesOnAfter(pause)) {
      pause = attempt();
    }
  }

  /** Returns the pause before the next. */
  private Duration attempt() {
    try (Transport transport = new Transport(stopping);
        Connection connection = Connection.prepare(endpoint, dataFolder, transport)) {
      connection.connect();
      backoff.succeeded();
      serve(connection);
    } catch (LoginRefusedException e) {
      interrupted(e);
      // The refused session takes up one of the controller's few until it expires.
      return Connection.SESSION_TIMEOUT;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      interrupted(e);
    }
    backoff.failed();
    return backoff.remaining();
  }

  private void serve(Connection connection) {
    Instant answered = Backoff.STEADY_CLOCK.instant();
    do {
      try {
        connection.requireRunning();
        for (Duty duty : duties) {
          duty.attend(connection);
        }
        answered = Backoff.STEADY_CLOCK.instant();
      } catch (IOException e) {
        interrupted(e);
        if (Backoff.STEADY_CLOCK.instant().isAfter(answered.plus(Connection.SESSION_TIMEOUT))) {
          return;
        }
      }
    } while (goesOnAfter(interval));
  }

  private void interrupted(Throwable cause) {
    if (!stopping.isDone()) {
      duties.forEach(duty -> duty.interrupted(Feed.describe(cause)));
    }
  }

  private boolean goesOnAfter(Duration pause) {
    try {
      return !stopping.get(pause.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException | ExecutionException notStopped) {
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
