package io.windhover.upgrade.live;

import io.windhover.upgrade.BundleFile;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;

/** The running framework, in terms of bundle files. */
record Container(BundleContext context, ServiceComponentRuntime components) {

  private static final int BOOTED_LEVEL = 100;
  private static final long POLL_MILLIS = 50;
  private static final Duration REFRESH_LIMIT = Duration.ofMinutes(2);

  Optional<Bundle> find(BundleFile file) {
    return Arrays.stream(context.getBundles())
        .filter(
            bundle ->
                file.name().equals(bundle.getSymbolicName())
                    && file.version().equals(bundle.getVersion()))
        .findFirst();
  }

  /** Beside any other version of it, and without starting it. */
  Bundle install(BundleFile file) throws BundleException {
    Optional<Bundle> present = find(file);
    if (present.isPresent()) {
      return present.get();
    }
    Bundle bundle =
        context.installBundle("reference:" + file.jar().toFile().toURI().toASCIIString());
    bundle.adapt(BundleStartLevel.class).setStartLevel(file.startLevel());
    return bundle;
  }

  /** Throws with what it lacks. */
  void resolve(Bundle bundle) throws BundleException {
    if (!wiring().resolveBundles(List.of(bundle))) {
      // Only an attempt to start it has the framework tell why.
      bundle.start(Bundle.START_TRANSIENT);
    }
  }

  /** These, and all that have classes of theirs. */
  Collection<Bundle> withDependents(Collection<Bundle> bundles) {
    return wiring().getDependencyClosure(bundles);
  }

  /** Lets go of uninstalled bundles, and restarts those that were wired to them. */
  void refresh(Collection<Bundle> bundles) throws IOException {
    CountDownLatch done = new CountDownLatch(1);
    wiring().refreshBundles(bundles, event -> done.countDown());
    try {
      if (!done.await(REFRESH_LIMIT.toSeconds(), TimeUnit.SECONDS)) {
        throw new IOException("the bundles that depend on it do not stop");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the appliance is stopping", e);
    }
  }

  /** Whether it has booted, and is not stopping. */
  boolean isUp() {
    Bundle framework = context.getBundle(Constants.SYSTEM_BUNDLE_ID);
    return framework.getState() == Bundle.ACTIVE
        && framework.adapt(FrameworkStartLevel.class).getStartLevel() >= BOOTED_LEVEL;
  }

  /** Whether it is past its boot, or will be so soon. The last bundle runs before that is over. */
  boolean awaitUp(Duration patience) throws InterruptedException {
    for (long left = patience.toMillis(); left > 0 && !isUp(); left -= POLL_MILLIS) {
      Thread.sleep(POLL_MILLIS);
    }
    return isUp();
  }

  /** Why it does not run, where waiting will not help. */
  Optional<String> failureOf(BundleFile file) {
    Optional<Bundle> running = find(file).filter(bundle -> bundle.getState() == Bundle.ACTIVE);
    if (running.isEmpty()) {
      return Optional.of(file + " is not started");
    }
    return failedIn(running.get())
        .map(
            each ->
                file
                    + " fails to start: "
                    + each.failure
                        .lines()
                        .filter(line -> !line.startsWith("\t"))
                        .reduce((outer, cause) -> cause)
                        .orElse("")
                        .replace("Caused by: ", ""))
        .findFirst();
  }

  /** Tries again what has failed to start, which neither the framework nor SCR ever would. */
  void revive(BundleFile file) throws BundleException {
    for (Bundle bundle : find(file).stream().toList()) {
      if (bundle.getState() != Bundle.ACTIVE) {
        if (bundle.adapt(BundleStartLevel.class).isPersistentlyStarted()) {
          bundle.start();
        }
      } else {
        for (ComponentConfigurationDTO failed : failedIn(bundle).toList()) {
          components.disableComponent(failed.description);
          components.enableComponent(failed.description);
        }
      }
    }
  }

  /** What one of its components still waits for. */
  Optional<String> lackOf(BundleFile file) {
    return find(file).stream()
        .flatMap(this::configurations)
        .filter(each -> each.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE)
        .flatMap(
            each ->
                Arrays.stream(each.unsatisfiedReferences)
                    .flatMap(
                        lacking ->
                            Arrays.stream(each.description.references)
                                .filter(reference -> reference.name.equals(lacking.name))))
        .map(reference -> file + " waits for the service " + reference.interfaceName)
        .findFirst();
  }

  private Stream<ComponentConfigurationDTO> failedIn(Bundle bundle) {
    return configurations(bundle)
        .filter(each -> each.state == ComponentConfigurationDTO.FAILED_ACTIVATION);
  }

  private Stream<ComponentConfigurationDTO> configurations(Bundle bundle) {
    return components.getComponentDescriptionDTOs(bundle).stream()
        .flatMap(each -> components.getComponentConfigurationDTOs(each).stream());
  }

  private FrameworkWiring wiring() {
    return context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
  }
}
