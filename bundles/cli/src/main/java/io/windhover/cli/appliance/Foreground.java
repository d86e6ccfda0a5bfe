package io.windhover.cli.appliance;

import io.windhover.bridge.control.ControlClient;
import io.windhover.cli.common.Distribution;
import io.windhover.cli.karaf.KarafRuntime;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Runs the appliance in this process until a signal ends it. */
final class Foreground {

  private static final long POLL_MILLIS = 500;

  private Foreground() {}

  /**
   * Returns only by throwing: the shutdown hook ends the process.
   *
   * @param afterwards runs once the appliance has stopped
   */
  static int run(Path config, DataFolder data, Narrator narrator, Runnable afterwards)
      throws IOException, InterruptedException {
    Supervision.begin(data.path());
    KarafRuntime karaf = KarafRuntime.start(Distribution.home(), config, data.path());
    CountDownLatch signalled = new CountDownLatch(1);
    Thread hook =
        new Thread(
            () -> {
              signalled.countDown();
              karaf.close();
              afterwards.run();
              // An orderly stop is a success, which the JVM would report as death by the signal.
              Runtime.getRuntime().halt(0);
            },
            "windhover-shutdown");
    Runtime.getRuntime().addShutdownHook(hook);
    Thread narration =
        new Thread(() -> narrate(data.path(), narrator, signalled), "windhover-console");
    narration.setDaemon(true);
    narration.start();

    karaf.awaitStop();
    if (signalled.getCount() == 0) {
      hook.join();
    }
    Runtime.getRuntime().removeShutdownHook(hook);
    throw new IOException("The appliance stopped by itself; see " + data.path().resolve("log"));
  }

  private static void narrate(Path data, Narrator narrator, CountDownLatch signalled) {
    try {
      while (!signalled.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        try {
          narrator.tell(ControlClient.status(data));
        } catch (IOException | OutOfMemoryError unanswered) {
          // It is still starting, or a monitor holds the heap. It is asked again in a moment.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
