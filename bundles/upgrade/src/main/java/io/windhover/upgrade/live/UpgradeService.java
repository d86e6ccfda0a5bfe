package io.windhover.upgrade.live;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.appliance.Listing;
import io.windhover.api.internal.access.Audit;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.tag.Status;
import io.windhover.store.Examiner;
import io.windhover.upgrade.Layout;
import io.windhover.upgrade.Upgrade;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps an upgrader and its warden going. It needs no other part of the appliance to stay, and so
 * outlasts the replacement of each.
 */
@Component(
    service = {UpgradeService.class, Listing.class},
    immediate = true)
public final class UpgradeService implements Surroundings, Listing {

  private static final Logger LOG = LoggerFactory.getLogger(UpgradeService.class);

  private static final Duration START_LIMIT = Duration.ofSeconds(30);

  private record Staff(Upgrader upgrader, Warden warden) {}

  private final Container container;
  private final Layout layout;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile @Nullable Staff staff;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Appliance appliance;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Examiner examiner;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Audit audit;

  @Reference private volatile List<Monitor> monitors = List.of();

  @Activate
  public UpgradeService(BundleContext context, @Reference ServiceComponentRuntime components) {
    container = new Container(context, components);
    layout =
        new Layout(
            Path.of(context.getProperty("karaf.home")),
            Path.of(context.getProperty("windhover.config")),
            Path.of(context.getProperty("windhover.data")));
    Thread thread = new Thread(this::watch, "windhover-upgrades");
    thread.setDaemon(true);
    thread.start();
  }

  @Deactivate
  void stop() throws IOException {
    stopped.countDown();
    Staff present = staff;
    if (present != null) {
      present.upgrader.upgrades().forgiveStarts();
    }
  }

  /**
   * Waits for a start to end. Throws while the appliance stops, or if the history is unreadable.
   */
  Upgrader upgrader() throws IOException {
    try {
      if (container.awaitUp(START_LIMIT)) {
        return staff().upgrader;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new IOException("The appliance is starting or stopping; try again in a moment");
  }

  @Override
  public Optional<Appliance> appliance() {
    return Optional.ofNullable(appliance);
  }

  @Override
  public Optional<Examiner> examiner() {
    return Optional.ofNullable(examiner);
  }

  @Override
  public Set<String> monitors() {
    return monitors.stream().map(Monitor::name).collect(Collectors.toSet());
  }

  @Override
  public void audit(String action, Audit.Outcome outcome) {
    LOG.info("{}: {}", outcome, action);
    Optional.ofNullable(audit).ifPresent(log -> log.record("", action, outcome));
  }

  @Override
  public String name() {
    return "upgrades";
  }

  @Override
  public String title() {
    return "Upgrades";
  }

  @Override
  public List<String> columns() {
    return Upgrade.COLUMNS;
  }

  @Override
  public List<List<String>> rows(int limit) {
    Staff present = staff;
    return (present == null ? List.<Upgrade>of() : present.upgrader.upgrades().all())
        .stream()
            .sorted(Comparator.comparing(Upgrade::number).reversed())
            .limit(limit)
            .map(
                upgrade ->
                    List.of(
                        Integer.toString(upgrade.number()),
                        upgrade.time(),
                        upgrade.state().name(),
                        upgrade.summary(),
                        upgrade.signer(),
                        upgrade.note()))
            .toList();
  }

  private synchronized Staff staff() throws IOException {
    Staff present = staff;
    if (present == null) {
      Upgrader upgrader = new Upgrader(container, this, layout, Clock.systemUTC());
      present = new Staff(upgrader, new Warden(upgrader, container, this, Clock.systemUTC()));
      staff = present;
    }
    return present;
  }

  private void watch() {
    try {
      while (!stopped.await(1, TimeUnit.SECONDS)) {
        try {
          if (container.isUp()) {
            staff().warden.look();
          }
        } catch (IOException e) {
          appliance()
              .ifPresent(
                  present ->
                      present.report(Warden.PART, Status.WARNING, String.valueOf(e.getMessage())));
        } catch (RuntimeException | OutOfMemoryError e) {
          LOG.error("The watch over upgrades failed, and goes on", e);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
