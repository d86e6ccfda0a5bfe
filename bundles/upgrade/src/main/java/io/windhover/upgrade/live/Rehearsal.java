package io.windhover.upgrade.live;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.upgrade.BundleFile;
import io.windhover.upgrade.Descriptor;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Lets the monitors and checks of bundles that are resolved, but not started, show what they make
 * of this turbine and its latest recordings. The old ones work on meanwhile.
 */
record Rehearsal(Container container, Surroundings surroundings) {

  private static final Duration LIMIT = Duration.ofMinutes(5);

  /** Gives the names of their monitors. */
  List<String> of(List<BundleFile> files) throws IOException {
    FutureTask<List<String>> task = new FutureTask<>(() -> run(files));
    Thread thread = new Thread(task, "windhover-rehearsal");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(LIMIT.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new IOException(
          cause instanceof Exception && cause.getMessage() != null
              ? cause.getMessage()
              : cause.toString(),
          e);
    } catch (TimeoutException e) {
      throw new IOException(
          "it is not through with the latest recordings after " + LIMIT.toMinutes() + " minutes",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the appliance is stopping", e);
    } finally {
      task.cancel(true);
    }
  }

  private List<String> run(List<BundleFile> files) throws IOException {
    List<String> monitors = new ArrayList<>();
    for (BundleFile file : files) {
      ClassLoader loader =
          container.find(file).orElseThrow().adapt(BundleWiring.class).getClassLoader();
      for (Descriptor component : Descriptor.allIn(file.jar())) {
        if (component.provides(TurbineCheck.class)) {
          component
              .create(TurbineCheck.class, loader)
              .check(surroundings.appliance().orElseThrow(Rehearsal::noEngine).turbine());
        }
        if (component.provides(Monitor.class)) {
          Monitor monitor = component.create(Monitor.class, loader);
          surroundings.examiner().orElseThrow(Rehearsal::noEngine).rehearse(monitor);
          monitors.add(monitor.name());
        }
      }
    }
    return monitors;
  }

  private static IOException noEngine() {
    return new IOException(
        "the engine is not running, so it cannot be tried; see windhover status");
  }
}
