package io.windhover.cli.appliance;

import io.windhover.bridge.control.ControlClient;
import io.windhover.bridge.control.StatusReport.Value;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;

/**
 * Keeps systemd informed, and ends a process that is beyond help so that it can be started anew.
 * Such an end is as abrupt as a power cut, which loses nothing; an orderly one might never finish.
 */
final class Supervision {

  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

  /** So that two looks in a row may fail before systemd acts. */
  private static final int LOOKS_PER_TIMEOUT = 4;

  private static final int NOTIFY_SECONDS = 10;

  private Supervision() {}

  static void begin(Path data) {
    Thread.setDefaultUncaughtExceptionHandler(Supervision::died);
    Watchdog watchdog =
        new Watchdog(
            () -> heartbeat(data), pause(System.getenv("WATCHDOG_USEC")), Supervision::tell);
    Thread thread = new Thread(() -> watch(watchdog), "windhover-watchdog");
    thread.setDaemon(true);
    thread.start();
  }

  /** Between two looks, given systemd's timeout in microseconds if it has one. */
  static Duration pause(@Nullable String timeout) {
    if (timeout == null || !timeout.matches("[1-9]\\d{0,17}")) {
      return LONGEST_PAUSE;
    }
    Duration pause = Duration.of(Long.parseLong(timeout) / LOOKS_PER_TIMEOUT, ChronoUnit.MICROS);
    return pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE;
  }

  /**
   * A thread that dies for want of memory is gone for good, and nobody knows what went with it. A
   * monitor's own lack of memory never comes here: the engine catches it.
   */
  static boolean isFatal(Throwable uncaught) {
    return uncaught instanceof VirtualMachineError && !(uncaught instanceof StackOverflowError);
  }

  private static void died(Thread thread, Throwable cause) {
    try {
      System.err.println("The thread " + thread.getName() + " died.");
      cause.printStackTrace(System.err);
    } finally {
      if (isFatal(cause)) {
        Runtime.getRuntime().halt(ExitCode.SOFTWARE);
      }
    }
  }

  private static void watch(Watchdog watchdog) {
    try {
      do {
        Thread.sleep(watchdog.pause().toMillis());
      } while (watchdog.look());
      System.err.println("The appliance has shown no heartbeat for minutes, and ends.");
      Runtime.getRuntime().halt(ExitCode.SOFTWARE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static long heartbeat(Path data) throws IOException {
    Value heartbeat = ControlClient.status(data).tags().get("Appliance.Heartbeat");
    if (heartbeat == null) {
      throw new IOException("there is no heartbeat yet");
    }
    return heartbeat.value().getAsLong();
  }

  /** By systemd's own tool, since Java 17 cannot send to a Unix datagram socket. */
  private static void tell(String message) {
    if (System.getenv("NOTIFY_SOCKET") == null) {
      return;
    }
    try {
      Process notify =
          new ProcessBuilder("systemd-notify", message)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.INHERIT)
              .start();
      if (!notify.waitFor(NOTIFY_SECONDS, TimeUnit.SECONDS)) {
        notify.destroyForcibly();
      }
    } catch (IOException e) {
      System.err.println("Cannot report to systemd: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
