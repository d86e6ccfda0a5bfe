package io.windhover.upgrade.live;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.upgrade.BundleFile;
import io.windhover.upgrade.Descriptor;
import io.windhover.upgrade.Installation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The bundles by which one selection differs from another, and the step from the one to the other.
 */
record Changeover(Container container, List<BundleFile> leaving, List<BundleFile> arriving) {

  private static final Logger LOG = LoggerFactory.getLogger(Changeover.class);

  static Changeover between(
      Container container, Installation.Selection from, Installation.Selection to) {
    return new Changeover(container, missingIn(to, from), missingIn(from, to));
  }

  Changeover reversed() {
    return new Changeover(container, arriving, leaving);
  }

  /** Installs and resolves the newcomers beside what runs, which does not notice. */
  void prepare() throws IOException {
    List<Bundle> old = installed(leaving);
    for (BundleFile file : leaving) {
      if (file.startLevel() < BundleFile.LIBRARY_LEVEL
          || container
              .withDependents(installed(List.of(file)))
              .contains(container.context().getBundle())) {
        throw new IOException(
            BundleFile.shortName(file.name())
                + " carries the upgrade itself, and changes only with the whole program");
      }
    }
    try {
      List<Bundle> fresh = install();
      for (Bundle bundle : fresh) {
        container.resolve(bundle);
      }
      requireSuccessors(old, fresh);
    } catch (BundleException e) {
      // Felix says the same thing twice, among its own bookkeeping.
      String lack =
          String.valueOf(e.getMessage())
              .replaceFirst(
                  "(?s).*?missing requirement \\[.*?\\)] [\\w.]+; (.*?) (Unresolved|\\[caused).*",
                  "$1");
      throw new IOException("it needs something that is not installed: " + lack, e);
    }
  }

  /** Takes back {@link #prepare}. */
  void abandon() throws IOException {
    List<Bundle> fresh = installed(arriving);
    uninstall(fresh);
    container.refresh(fresh);
  }

  void perform() throws IOException {
    try {
      List<Bundle> old = installed(leaving);
      List<Bundle> fresh = install();
      // The engine puts a monitor in the place of its namesake, so no tag is out for a moment.
      if (!holdOnlyMonitors(leaving) || !holdOnlyMonitors(arriving)) {
        uninstall(old);
        container.refresh(old);
      }
      for (Bundle bundle : fresh) {
        bundle.start();
      }
      uninstall(old);
      container.refresh(old);
    } catch (BundleException | RuntimeException e) {
      throw new IOException("it does not start: " + Objects.requireNonNullElse(e.getCause(), e), e);
    }
  }

  private List<Bundle> install() throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (BundleFile file : arriving) {
      bundles.add(container.install(file));
    }
    return bundles;
  }

  /** The last to start is the first to stop. One that fails to stop goes all the same. */
  private static void uninstall(List<Bundle> bundles) {
    for (int index = bundles.size() - 1; index >= 0; index--) {
      try {
        if (bundles.get(index).getState() != Bundle.UNINSTALLED) {
          bundles.get(index).uninstall();
        }
      } catch (BundleException e) {
        LOG.warn("{} did not stop in order", bundles.get(index), e);
      }
    }
  }

  /** Whoever stays and imports from a bundle that leaves must find the same in one that comes. */
  private static void requireSuccessors(List<Bundle> old, List<Bundle> fresh) throws IOException {
    for (Bundle bundle : old) {
      BundleWiring wiring = bundle.adapt(BundleWiring.class);
      for (BundleWire wire :
          wiring == null ? List.<BundleWire>of() : wiring.getProvidedWires(null)) {
        Bundle user = wire.getRequirer().getBundle();
        BundleRequirement need = wire.getRequirement();
        if (!old.contains(user)
            && fresh.stream()
                .flatMap(
                    each ->
                        each
                            .adapt(BundleRevision.class)
                            .getDeclaredCapabilities(need.getNamespace())
                            .stream())
                .noneMatch(need::matches)) {
          throw new IOException(
              "%s would lose %s"
                  .formatted(
                      BundleFile.shortName(user.getSymbolicName()),
                      need.getDirectives().get("filter")));
        }
      }
    }
  }

  private List<Bundle> installed(List<BundleFile> files) {
    return files.stream().flatMap(file -> container.find(file).stream()).toList();
  }

  private static boolean holdOnlyMonitors(List<BundleFile> files) throws IOException {
    for (BundleFile file : files) {
      List<Descriptor> components = Descriptor.allIn(file.jar());
      if (components.isEmpty()
          || !components.stream()
              .allMatch(
                  each -> each.provides(Monitor.class) || each.provides(TurbineCheck.class))) {
        return false;
      }
    }
    return true;
  }

  private static List<BundleFile> missingIn(
      Installation.Selection lacking, Installation.Selection having) {
    return having.byName().values().stream()
        .filter(file -> !file.equals(lacking.byName().get(file.name())))
        .sorted(Comparator.comparing(BundleFile::startLevel))
        .toList();
  }
}
