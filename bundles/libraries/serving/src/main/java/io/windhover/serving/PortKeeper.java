package io.windhover.serving;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Status;
import java.io.Closeable;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a server from a thread of its own: opens it as soon as its port can be had, tells the
 * appliance how that goes, and closes it at the end.
 */
public final class PortKeeper implements AutoCloseable {

  /** Starts a server. If it throws, it has left nothing running. */
  @FunctionalInterface
  public interface Opener {
    Closeable open(ListenAddress address) throws IOException, InterruptedException;
  }

  private static final Logger LOG = LoggerFactory.getLogger(PortKeeper.class);
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration RETRY_AFTER_FAULT = Duration.ofSeconds(10);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(20);

  private final Appliance appliance;
  private final Protocol protocol;
  private final ListenAddress address;
  private final Opener opener;
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Thread thread;
  private int failures;
  private String reported = "";

  private PortKeeper(Appliance appliance, Protocol protocol, Opener opener) {
    this.appliance = appliance;
    this.protocol = protocol;
    this.address = protocol.address(appliance.turbine());
    this.opener = opener;
    thread = new Thread(this::run, "windhover-" + protocol.section());
    thread.setDaemon(true);
  }

  /** Returns at once. */
  public static PortKeeper start(Appliance appliance, Protocol protocol, Opener opener) {
    PortKeeper keeper = new PortKeeper(appliance, protocol, opener);
    keeper.thread.start();
    return keeper;
  }

  /** Returns when the server has stopped, even if it was just starting. */
  @Override
  public void close() {
    closing.countDown();
    try {
      thread.join(STOP_LIMIT.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    appliance.withdraw(protocol.name());
  }

  private void run() {
    try {
      Duration pause = Duration.ZERO;
      while (!closing.await(pause.toMillis(), TimeUnit.MILLISECONDS)) {
        pause = portIsFree() && !serve() ? RETRY_AFTER_FAULT : RETRY;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Much cheaper than starting a server, and it gives the system's own reason. */
  private boolean portIsFree() {
    try (Socket probe = new Socket()) {
      probe.setReuseAddress(true);
      probe.bind(address.socketAddress());
      return true;
    } catch (IOException e) {
      // A port that a predecessor is just releasing is not worth a warning.
      if (++failures > 1) {
        warn(
            "Cannot listen on %s: %s. Trying again; free it, or change %s.host or %3$s.port."
                .formatted(address.url(protocol.scheme()), e.getMessage(), protocol.section()));
      }
      return false;
    }
  }

  /** Serves until closed; false if the server failed. */
  private boolean serve() throws InterruptedException {
    try {
      Closeable server = opener.open(address);
      try (server) {
        LOG.info("{} listens on {}", protocol.name(), protocol.describe(address));
        appliance.report(protocol.name(), Status.OK, protocol.describe(address));
        closing.await();
      }
      return true;
    } catch (IOException | RuntimeException | LinkageError e) {
      LOG.error("The {} server failed", protocol.name(), e);
      warn("The server on " + address.url(protocol.scheme()) + " failed: " + e + ". Trying again.");
      return false;
    }
  }

  private void warn(String reason) {
    if (!reason.equals(reported)) {
      reported = reason;
      LOG.warn("{}: {}", protocol.name(), reason);
      appliance.report(protocol.name(), Status.WARNING, reason);
    }
  }
}
