package io.windhover.upgrade.live;

import io.windhover.api.tag.Status;
import io.windhover.store.Examiner;
import io.windhover.upgrade.BundleFile;
import io.windhover.upgrade.Installation;
import io.windhover.upgrade.Upgrade;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Watches over upgrades on probation, tells the appliance how its bundles are, and revives them.
 */
final class Warden {

  static final String PART = "Bundles";

  /** So long an upgrade that was taken back by itself stays in the appliance's health. */
  private static final Duration FAILURE_SHOWN = Duration.ofHours(24);

  /** A start that lasts so long counts as good, even if no recording has come. */
  private static final Duration STABLE = Duration.ofMinutes(2);

  /** While nothing changes, only one look in so many goes through all bundles' components. */
  private static final int LOOKS_PER_ROUND = 10;

  private final Upgrader upgrader;
  private final Container container;
  private final Surroundings surroundings;
  private final Clock clock;
  private final long startNanos = System.nanoTime();
  private final Revival revival;
  private long firstProgress;
  private int looksUntilRound;
  private List<Upgrade> historyAtRound = List.of();

  Warden(Upgrader upgrader, Container container, Surroundings surroundings, Clock clock) {
    this.upgrader = upgrader;
    this.container = container;
    this.surroundings = surroundings;
    this.clock = clock;
    revival = new Revival(container);
  }

  /** Call it about once a second, once the framework is up. */
  void look() throws IOException {
    synchronized (upgrader) {
      long progress = upgrader.progressOf(List.of());
      firstProgress = firstProgress == 0 ? progress : firstProgress;
      if (progress > firstProgress || System.nanoTime() - startNanos > STABLE.toNanos()) {
        upgrader.upgrades().forgiveStarts();
      }
      for (Upgrade upgrade : onProbation()) {
        judge(upgrade);
      }
      if (--looksUntilRound <= 0 || !upgrader.upgrades().all().equals(historyAtRound)) {
        makeRound();
      }
    }
  }

  private void judge(Upgrade upgrade) throws IOException {
    List<String> monitors = upgrade.probation().monitors();
    long progress = upgrader.progressOf(monitors);
    List<BundleFile> bundles =
        upgrader.running().byName().values().stream()
            .filter(file -> upgrade.touches(file.name()))
            .toList();
    Optional<String> failure = Settling.failureOf(container, surroundings, bundles, monitors);
    // Bundles that are stopped along with the framework have not failed.
    if (failure.isPresent() && container.isUp() && upgrader.upgrades().onTopOf(upgrade).isEmpty()) {
      upgrader.reject(upgrade, failure.get());
    } else if (upgrade.probation().until() == Upgrade.Probation.OPEN
        && surroundings.examiner().isPresent()) {
      upgrader
          .upgrades()
          .save(upgrade.with(new Upgrade.Probation(monitors, upgrader.endOfProbation(), 0)));
    } else if (failure.isEmpty() && progress >= upgrade.probation().until()) {
      upgrader.upgrades().save(upgrade.become(Upgrade.State.INSTALLED, clock.instant(), ""));
    }
  }

  private void makeRound() throws IOException {
    historyAtRound = upgrader.upgrades().all();
    Set<String> monitors = surroundings.monitors();
    Installation.Selection running = upgrader.running();
    List<BundleFile> failed =
        running.byName().values().stream()
            .filter(file -> file.startLevel() >= BundleFile.LIBRARY_LEVEL)
            .filter(file -> container.failureOf(file).isPresent())
            .toList();
    Optional<String> trouble =
        running.problems().stream()
            .findFirst()
            .or(() -> Settling.failureOf(container, surroundings, failed, List.of()));
    Optional<Examiner> engine = surroundings.examiner();
    if (failed.isEmpty()
        && running.problems().isEmpty()
        && engine.isPresent()
        && container.isUp()) {
      engine.get().keepOnly(monitors);
    }
    looksUntilRound = failed.isEmpty() && engine.isPresent() ? LOOKS_PER_ROUND : 1;
    Optional<String> news = trouble.or(this::recentFailure);
    surroundings
        .appliance()
        .ifPresent(
            appliance ->
                news.ifPresentOrElse(
                    reason -> appliance.report(PART, Status.WARNING, reason),
                    () -> appliance.withdraw(PART)));
    revival.attend(failed);
  }

  private Optional<String> recentFailure() {
    return upgrader.upgrades().all().stream()
        .reduce((earlier, later) -> later)
        .filter(
            last ->
                last.state() == Upgrade.State.FAILED
                    && !last.probation().equals(Upgrade.Probation.NONE))
        .filter(
            failed ->
                Duration.between(Instant.parse(failed.time()), clock.instant())
                        .abs()
                        .compareTo(FAILURE_SHOWN)
                    < 0)
        .map(
            failed ->
                "Upgrade %d (%s) failed its probation, and the old version is back. %s"
                    .formatted(failed.number(), failed.summary(), failed.note()));
  }

  private List<Upgrade> onProbation() {
    return upgrader.upgrades().all().stream()
        .filter(upgrade -> upgrade.state() == Upgrade.State.ON_PROBATION)
        .toList();
  }
}
