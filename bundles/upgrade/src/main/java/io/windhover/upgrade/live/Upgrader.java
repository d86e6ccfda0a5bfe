package io.windhover.upgrade.live;

import io.windhover.api.internal.access.Audit;
import io.windhover.store.Examiner;
import io.windhover.upgrade.BundleFile;
import io.windhover.upgrade.Installation;
import io.windhover.upgrade.Layout;
import io.windhover.upgrade.Upgrade;
import io.windhover.upgrade.Upgrades;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Installs packages and takes them back, one at a time. An upgrade enters into force only once it
 * runs, and leaves it before it is taken back, so a power cut at any step boots a proven version.
 */
final class Upgrader {

  /** So many recordings a new version has to last. */
  static final int PROBATION = 12;

  private static final Logger LOG = LoggerFactory.getLogger(Upgrader.class);

  private final Container container;
  private final Surroundings surroundings;
  private final Upgrades upgrades;
  private final Installation installation;
  private final Clock clock;

  /** Those in force, less any that were left out at the start. */
  private Installation.Selection running;

  Upgrader(Container container, Surroundings surroundings, Layout layout, Clock clock)
      throws IOException {
    this.container = container;
    this.surroundings = surroundings;
    this.clock = clock;
    upgrades = new Upgrades(layout.data());
    installation = new Installation(layout, upgrades);
    running = installation.select(upgrades.inForce());
  }

  Upgrades upgrades() {
    return upgrades;
  }

  synchronized Installation.Selection running() {
    return running;
  }

  /** Returns once the new version runs, and throws once the old one runs on or again. */
  synchronized String upgrade(String fileName, InputStream upload) throws IOException {
    try {
      Upgrade begun;
      try {
        upgrades.receive(upload);
        begun = examine(upgrades.nextNumber());
        upgrades.save(begun);
      } catch (IOException e) {
        surroundings.audit(
            "upgrade with " + fileName + ": " + e.getMessage(), Audit.Outcome.REFUSED);
        throw new IOException(
            fileName + " is refused, and nothing has changed: " + e.getMessage(), e);
      }
      install(begun, fileName);
      surroundings.audit(
          "upgrade " + begun.summary() + ", signed by " + begun.signer(), Audit.Outcome.DONE);
      return "Upgrade %d is running: %s. It is on probation for %d recordings."
          .formatted(begun.number(), begun.summary(), PROBATION);
    } finally {
      sweep();
    }
  }

  /** Takes back the last upgrade, or the last of that bundle unless the name is empty. */
  synchronized String rollBack(String bundle) throws IOException {
    Upgrade last =
        upgrades.inForce().stream()
            .filter(
                upgrade ->
                    bundle.isEmpty()
                        || upgrade.changes().stream()
                            .anyMatch(
                                change ->
                                    List.of(change.bundle(), BundleFile.shortName(change.bundle()))
                                        .contains(bundle)))
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    new IOException(
                        "No upgrade"
                            + (bundle.isEmpty() ? "" : " of " + bundle)
                            + " is in force; see windhover status"));
    List<Upgrade> above = upgrades.onTopOf(last);
    if (!above.isEmpty()) {
      throw new IOException(
          "Upgrade %d (%s) came as a unit; first roll back %s"
              .formatted(last.number(), last.summary(), above.get(above.size() - 1).summary()));
    }
    Installation.Selection next = without(last);
    Changeover changeover = Changeover.between(container, running, next);
    try {
      prepare(
          changeover,
          () -> upgrades.save(last.become(Upgrade.State.ROLLED_BACK, clock.instant(), "")));
      change(changeover, next, last.probation().monitors(), () -> running = next);
    } catch (IOException e) {
      surroundings.audit(
          "roll back " + last.summary() + ": " + e.getMessage(), Audit.Outcome.REFUSED);
      upgrades.save(last);
      throw new IOException(
          "Upgrade " + last.number() + " stays, since what is below it fails: " + e.getMessage(),
          e);
    } finally {
      sweep();
    }
    surroundings.audit("roll back " + last.summary(), Audit.Outcome.DONE);
    return "Upgrade %d is rolled back: %s.".formatted(last.number(), last.summary())
        + changeover.arriving().stream()
            .map(file -> " Now " + file + " runs.")
            .collect(Collectors.joining());
  }

  /** Ends an upgrade that has failed, for good, however what is below it fares. */
  synchronized void reject(Upgrade upgrade, String why) throws IOException {
    Installation.Selection next = without(upgrade);
    Changeover changeover = Changeover.between(container, running, next);
    upgrades.save(upgrade.become(Upgrade.State.FAILED, clock.instant(), why));
    surroundings.audit("roll back " + upgrade.summary() + ". " + why, Audit.Outcome.DONE);
    running = next;
    changeover.perform();
    sweep();
  }

  /** The recording that ends a probation which begins now. */
  long endOfProbation() {
    return surroundings.examiner().isEmpty()
        ? Upgrade.Probation.OPEN
        : progressOf(List.of()) + PROBATION;
  }

  /** The last recording that all of these monitors are through with; with none, that any is. */
  long progressOf(List<String> monitors) {
    Optional<Examiner> engine = surroundings.examiner();
    if (engine.isEmpty()) {
      return 0;
    }
    return monitors.isEmpty()
        ? surroundings.monitors().stream().mapToLong(engine.get()::cursor).max().orElse(0)
        : monitors.stream().mapToLong(engine.get()::cursor).min().orElse(0);
  }

  private Upgrade examine(int number) throws IOException {
    Installation.Unpacked offered = installation.unpack(number);
    List<Upgrade.Change> changes = new ArrayList<>();
    for (BundleFile bundle : offered.bundles()) {
      BundleFile present = running.byName().get(bundle.name());
      if (present != null && !present.format().equals(bundle.format())) {
        throw new IOException(
            "its "
                + bundle
                + " would migrate the data past a return, so it comes only with the whole program");
      } else if (present == null || bundle.isNewerThan(present)) {
        changes.add(
            new Upgrade.Change(
                bundle.name(),
                present == null ? "" : present.version().toString(),
                bundle.version().toString()));
      } else if (present.isNewerThan(bundle)) {
        throw new IOException(
            "its "
                + bundle
                + " is older than the running "
                + present.version()
                + "; windhover rollback goes back");
      }
    }
    if (changes.isEmpty()) {
      throw new IOException("it holds only versions that are running already");
    }
    return new Upgrade(
            number, "", offered.signer(), changes, Upgrade.State.BEGUN, "", Upgrade.Probation.NONE)
        .become(Upgrade.State.BEGUN, clock.instant(), "");
  }

  private void install(Upgrade upgrade, String fileName) throws IOException {
    Installation.Selection next =
        installation.select(
            Stream.concat(upgrades.inForce().stream(), Stream.of(upgrade)).toList());
    Changeover changeover = Changeover.between(container, running, next);
    List<String> monitors = new ArrayList<>();
    String outcome = " is refused, and nothing has changed: ";
    try {
      prepare(changeover, () -> monitors.addAll(rehearse(changeover)));
      outcome = " has failed, and the old version is back: ";

      change(
          changeover,
          next,
          monitors,
          () -> {
            Upgrade.Probation terms = new Upgrade.Probation(monitors, endOfProbation(), 0);
            upgrades.save(
                upgrade.with(terms).become(Upgrade.State.ON_PROBATION, clock.instant(), ""));
            running = next;
          });
    } catch (IOException e) {
      surroundings.audit(
          "upgrade " + upgrade.summary() + ": " + e.getMessage(), Audit.Outcome.REFUSED);
      upgrades.save(
          upgrade.become(Upgrade.State.FAILED, clock.instant(), String.valueOf(e.getMessage())));
      throw new IOException(fileName + outcome + e.getMessage(), e);
    }
  }

  /** Gives the monitors that the probation is to watch. Any of them may be using a library. */
  private List<String> rehearse(Changeover changeover) throws IOException {
    Stream<String> users =
        changeover.leaving().stream().anyMatch(BundleFile::isLibrary)
            ? surroundings.monitors().stream()
                .filter(
                    name ->
                        surroundings.examiner().flatMap(engine -> engine.failure(name)).isEmpty())
            : Stream.empty();
    return Stream.concat(
            new Rehearsal(container, surroundings).of(changeover.arriving()).stream(), users)
        .distinct()
        .toList();
  }

  private Installation.Selection without(Upgrade upgrade) {
    return installation.select(
        upgrades.inForce().stream().filter(other -> other.number() != upgrade.number()).toList());
  }

  /** Leaves nothing installed if it, or what follows it, throws. */
  private static void prepare(Changeover changeover, Step then) throws IOException {
    try {
      changeover.prepare();
      then.take();
    } catch (IOException | RuntimeException e) {
      changeover.abandon();
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Goes back if it, or what follows it, throws. */
  private void change(
      Changeover changeover, Installation.Selection next, List<String> monitors, Step then)
      throws IOException {
    Settling settling = new Settling(container, surroundings, next.byName().values());
    try {
      changeover.perform();
      settling.await(changeover.arriving(), monitors);
      then.take();
    } catch (IOException | RuntimeException e) {
      try {
        changeover.reversed().perform();
        settling.await(changeover.leaving(), List.of());
      } catch (IOException again) {
        throw new IOException(
            e.getMessage() + ". Nor is all well with what ran before: " + again.getMessage(), e);
      }
      throw new IOException(e.getMessage(), e);
    }
  }

  private void sweep() {
    try {
      installation.sweep();
    } catch (IOException e) {
      LOG.warn("Old packages cannot be deleted", e);
    }
  }

  /** One step of a longer way. */
  @FunctionalInterface
  private interface Step {
    void take() throws IOException;
  }
}
