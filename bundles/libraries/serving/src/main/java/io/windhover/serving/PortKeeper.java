package io.windhover.serving;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Subscription;
import io.windhover.api.turbine.Turbine;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a server from a thread of its own: opens it as soon as its port can be had, opens it anew
 * when its settings change, tells the appliance how that goes, and closes it at the end.
 */
public final class PortKeeper implements AutoCloseable {

  /** Starts a server. If it throws, it has left nothing running. */
  @FunctionalInterface
  public interface Opener {
    Closeable open(ListenAddress address) throws IOException, InterruptedException;
  }

  private record Wish(ListenAddress address, String description) {}

  private record Serving(Wish wish, Closeable server) {}

  private static final Logger LOG = LoggerFactory.getLogger(PortKeeper.class);
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration RETRY_AFTER_FAULT = Duration.ofSeconds(10);
  private static final Duration IDLE = Duration.ofDays(1);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(20);

  private final Appliance appliance;
  private final Protocol protocol;
  private final Function<Turbine, String> describe;
  private final Opener opener;
  private final Semaphore news = new Semaphore(0);
  private final Thread thread;
  private volatile boolean closing;
  private @Nullable Serving serving;
  private int failures;
  private String reported = "";

  private PortKeeper(
      Appliance appliance, Protocol protocol, Function<Turbine, String> describe, Opener opener) {
    this.appliance = appliance;
    this.protocol = protocol;
    this.describe = describe;
    this.opener = opener;
    thread = Threads.daemon(protocol.section(), this::run);
  }

  /**
   * Returns at once.
   *
   * @param describe the server's health report, which names every setting that it reads on opening:
   *     it is opened anew whenever this text changes
   */
  public static PortKeeper start(
      Appliance appliance, Protocol protocol, Function<Turbine, String> describe, Opener opener) {
    PortKeeper keeper = new PortKeeper(appliance, protocol, describe, opener);
    keeper.thread.start();
    return keeper;
  }

  /** Returns when the server has stopped, even if it was just starting. */
  @Override
  public void close() {
    closing = true;
    news.release();
    Threads.awaitEnd(thread, STOP_LIMIT);
    appliance.withdraw(protocol.name());
  }

  private void run() {
    Subscription changes = appliance.onReconfigured(news::release);
    try (changes) {
      while (!closing) {
        Turbine turbine = appliance.turbine();
        Duration pause = fulfil(new Wish(protocol.address(turbine), describe.apply(turbine)));
        if (news.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS)) {
          news.drainPermits();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stopServer();
    }
  }

  /** Returns when to look again. The old server stays until the new address can be had. */
  private Duration fulfil(Wish wish) throws InterruptedException {
    ListenAddress address = wish.address();
    if (serving != null && !serving.wish().equals(wish)) {
      boolean ownPort = serving.wish().address().port() == address.port();
      if (!canBind(address, ownPort ? 0 : address.port())) {
        return RETRY;
      }
      stopServer();
    }
    if (serving == null) {
      if (!canBind(address, address.port())) {
        return RETRY;
      }
      try {
        serving = new Serving(wish, opener.open(address));
        LOG.info("{} listens on {}", protocol.name(), wish.description());
      } catch (IOException | RuntimeException | LinkageError e) {
        LOG.error("The {} server failed", protocol.name(), e);
        Object cause = e instanceof IOException ? e.getMessage() : e;
        warn("The server on " + url(address) + " failed: " + cause + ". Trying again.");
        return RETRY_AFTER_FAULT;
      }
    }
    failures = 0;
    reported = "";
    appliance.report(protocol.name(), Status.OK, wish.description());
    return IDLE;
  }

  /** Much cheaper than starting a server, and it gives the system's own reason. */
  private boolean canBind(ListenAddress address, int port) {
    try (Socket probe = new Socket()) {
      probe.setReuseAddress(true);
      probe.bind(new InetSocketAddress(address.host(), port));
      return true;
    } catch (IOException e) {
      // A port that a predecessor is just releasing is not worth a warning.
      if (++failures > 1) {
        warn(
            "Cannot listen on %s: %s. Trying again; free it, or change %s.host or %3$s.port."
                    .formatted(url(address), e.getMessage(), protocol.section())
                + (serving == null ? "" : " Still on " + url(serving.wish().address()) + "."));
      }
      return false;
    }
  }

  private void stopServer() {
    try {
      if (serving != null) {
        serving.server().close();
      }
    } catch (IOException | RuntimeException e) {
      LOG.error("The {} server did not stop cleanly", protocol.name(), e);
    }
    serving = null;
  }

  private String url(ListenAddress address) {
    return address.url(protocol.scheme());
  }

  private void warn(String reason) {
    if (!reason.equals(reported)) {
      reported = reason;
      LOG.warn("{}: {}", protocol.name(), reason);
      appliance.report(protocol.name(), Status.WARNING, reason);
    }
  }
}
