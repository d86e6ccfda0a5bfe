package io.windhover.bridge.web;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.settings.SettingsException;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.serving.ListenAddress;
import io.windhover.serving.PortKeeper;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.util.tracker.ServiceTracker;

/**
 * Tells Jetty where to listen. The distribution sets {@code org.apache.felix.http.require.config},
 * so Jetty runs only while the configuration made here exists.
 */
@Component(service = {})
public final class WebBridge {

  private static final String JETTY = "org.apache.felix.http";
  private static final String SECURE = "org.apache.felix.https";
  private static final String CERTIFICATE = "HTTPS certificate";
  private static final String ANY_BUNDLE = "?";

  /** Jetty registers this service once it listens. */
  private static final String RUNTIME = "org.osgi.service.servlet.runtime.HttpServiceRuntime";

  private static final Duration START_LIMIT = Duration.ofSeconds(15);

  private static final Duration STOP_LIMIT = Duration.ofSeconds(5);

  private final PortKeeper keeper;

  @Activate
  public WebBridge(
      BundleContext context, @Reference Appliance appliance, @Reference ConfigurationAdmin admin) {
    keeper =
        PortKeeper.start(
            appliance,
            HttpCheck.HTTP,
            WebBridge::describe,
            address -> open(appliance, address, admin, context));
  }

  @Deactivate
  void deactivate() {
    keeper.close();
  }

  /**
   * The files of a certificate can vanish after the check. Opening then fails, and is tried again.
   */
  private static String describe(Turbine turbine) {
    try {
      return HttpCheck.describe(turbine);
    } catch (SettingsException e) {
      return Objects.toString(e.getMessage());
    }
  }

  private static Closeable open(
      Appliance appliance, ListenAddress address, ConfigurationAdmin admin, BundleContext context)
      throws IOException, InterruptedException {
    Tls tls = new Tls(appliance.turbine());
    if (!tls.isOn()) {
      return start(jettySettings(address, Optional.empty()), admin, context);
    }
    Path keyStore = tls.keyStore(appliance.dataFolder(), address);
    String fingerprint = Tls.fingerprint(keyStore);
    Closeable jetty = start(jettySettings(address, Optional.of(keyStore)), admin, context);
    appliance.report(CERTIFICATE, Status.OK, "SHA-256 fingerprint " + fingerprint);
    return () -> {
      appliance.withdraw(CERTIFICATE);
      jetty.close();
    };
  }

  private static Closeable start(
      Map<String, Object> settings, ConfigurationAdmin admin, BundleContext context)
      throws IOException, InterruptedException {
    Configuration configuration = admin.getConfiguration(JETTY, ANY_BUNDLE);
    ServiceTracker<Object, Object> runtime = new ServiceTracker<>(context, RUNTIME, null);
    boolean listening = false;
    try {
      runtime.open(true);
      configuration.update(FrameworkUtil.asDictionary(settings));
      listening = runtime.waitForService(START_LIMIT.toMillis()) != null;
    } finally {
      runtime.close();
      if (!listening) {
        configuration.delete();
      }
    }
    if (!listening) {
      throw new IOException("Jetty did not open the port");
    }
    return () -> stop(configuration, context);
  }

  /** Waits for Jetty to go, or a successor would take the old server for its own. */
  private static void stop(Configuration configuration, BundleContext context) throws IOException {
    CountDownLatch gone = new CountDownLatch(1);
    ServiceTracker<Object, Object> runtime =
        new ServiceTracker<>(context, RUNTIME, null) {
          @Override
          public void removedService(ServiceReference<Object> reference, Object service) {
            super.removedService(reference, service);
            gone.countDown();
          }
        };
    try {
      runtime.open(true);
      configuration.delete();
      if (!runtime.isEmpty() && !gone.await(STOP_LIMIT.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new IOException("Jetty did not stop");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      runtime.close();
    }
  }

  private static Map<String, Object> jettySettings(ListenAddress address, Optional<Path> keyStore) {
    Map<String, Object> settings = new HashMap<>();
    settings.put(JETTY + ".host", address.host().getHostAddress());
    settings.put(JETTY + ".jetty.threadpool.max", 16);
    settings.put(JETTY + ".jetty.sendServerHeader", false);
    settings.put(JETTY + ".enable", keyStore.isEmpty());
    settings.put(
        "org.osgi.service.http.port" + (keyStore.isEmpty() ? "" : ".secure"), address.port());
    keyStore.ifPresent(
        file -> {
          settings.put(SECURE + ".enable", true);
          settings.put(SECURE + ".keystore", file.toString());
          settings.put(SECURE + ".keystore.type", Tls.STORE_TYPE);
          settings.put(SECURE + ".keystore.password", Tls.PASSWORD);
          settings.put(SECURE + ".keystore.key.password", Tls.PASSWORD);
        });
    return settings;
  }
}
