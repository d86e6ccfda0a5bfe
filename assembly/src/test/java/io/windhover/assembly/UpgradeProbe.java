package io.windhover.assembly;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.inject.Inject;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** The steps of {@link MonitorUpgradeIT} that run inside the framework. */
public class UpgradeProbe {

  /** In the configuration folder. */
  static final String NEW_JAR = "upgrade.jar";

  static final String NEW_VERSION = "99.0.0";

  @Inject BundleContext context;

  /** Leaves it as a failed start does: meant to run, but not running. */
  @Test
  public void fail() throws BundleException {
    monitor().stop(Bundle.STOP_TRANSIENT);
  }

  @Test
  public void stop() throws BundleException {
    monitor().stop();
    assertEquals(Bundle.RESOLVED, monitor().getState());
  }

  @Test
  public void update() throws BundleException, IOException, InterruptedException {
    try (InputStream jar =
        Files.newInputStream(Path.of(context.getProperty("windhover.config"), NEW_JAR))) {
      monitor().update(jar);
    }
    CountDownLatch refreshed = new CountDownLatch(1);
    context
        .getBundle(Constants.SYSTEM_BUNDLE_ID)
        .adapt(FrameworkWiring.class)
        .refreshBundles(null, event -> refreshed.countDown());
    assertTrue(refreshed.await(1, TimeUnit.MINUTES));
  }

  @Test
  public void start() throws BundleException {
    monitor().start();
    assertEquals(Bundle.ACTIVE, monitor().getState());
    assertEquals(NEW_VERSION, monitor().getVersion().toString());
  }

  private Bundle monitor() {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> "io.windhover.monitor-screening".equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }
}
