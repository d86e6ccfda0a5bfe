package io.windhover.upgrade.live;

import io.windhover.api.access.Audit;
import io.windhover.store.Examiner;
import io.windhover.upgrade.BundleFile;
import io.windhover.upgrade.Folders;
import io.windhover.upgrade.Installation;
import io.windhover.upgrade.Upgrade;
import io.windhover.upgrade.Upgrades;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

  Upgrader(Container container, Surroundings surroundings, Folders folders, Clock clock)
      throws IOException {
    this.container = container;
    this.surroundings = surroundings;
    this.clock = clock;
    upgrades = new Upgrades(folders.data());
    installation = new Installation(folders, upgrades);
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
    withdraw(last, Upgrade.State.ROLLED_BACK, "On request");
    return "Upgrade %d is rolled back: %s.".formatted(last.number(), last.summary());
  }

  /** Ends an upgrade in force. If what is below it does not run, the upgrade stays. */
  synchronized void withdraw(Upgrade upgrade, Upgrade.State end, String why) throws IOException {
    String action = "roll back " + upgrade.summary() + ". " + why;
    Installation.Selection next =
        installation.select(
            upgrades.inForce().stream()
                .filter(other -> other.number() != upgrade.number())
                .toList());
    Changeover changeover = Changeover.between(container, running, next);
    try {
      prepare(changeover, () -> upgrades.save(upgrade.become(end, clock.instant(), why)));
      change(changeover, monitorsKept(upgrade, changeover), () -> running = next);
      surroundings.audit(action, Audit.Outcome.DONE);
    } catch (IOException e) {
      String note = "It cannot be rolled back: " + e.getMessage();
      upgrades.save(upgrade.become(Upgrade.State.INSTALLED, clock.instant(), note));
      surroundings.audit(action + ". " + note, Audit.Outcome.REFUSED);
      throw new IOException("Upgrade " + upgrade.number() + " stays. " + note, e);
    } finally {
      sweep();
    }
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
      if (present == null || bundle.isNewerThan(present)) {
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
            number,
            "",
            offered.signer(),
            changes,
            Upgrade.State.BEGUN,
            "",
            new Upgrade.Probation(List.of(), 0, 0))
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
      prepare(
          changeover,
          () -> monitors.addAll(new Rehearsal(container, surroundings).of(changeover.arriving())));
      outcome = " has failed, and the old version is back: ";
      Upgrade.Probation terms =
          new Upgrade.Probation(monitors, progressOf(List.of()) + PROBATION, 0);
      change(
          changeover,
          monitors,
          () -> {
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

  /** Leaves nothing installed if it, or what follows it, throws. */
  private static void prepare(Changeover changeover, Step then) throws IOException {
    try {
      changeover.prepare();
      then.take();
    } catch (IOException e) {
      changeover.abandon();
      throw e;
    }
  }

  /** Goes back if it, or what follows it, throws. */
  private void change(Changeover changeover, List<String> monitors, Step then) throws IOException {
    Settling settling = new Settling(container, surroundings);
    try {
      changeover.perform();
      settling.await(changeover.arriving(), monitors);
      then.take();
    } catch (IOException e) {
      try {
        changeover.reversed().perform();
        settling.await(changeover.leaving(), List.of());
      } catch (IOException again) {
        throw new IOException(
            e.getMessage() + ". Nor is all well with what ran before: " + again.getMessage(), e);
      }
      throw e;
    }
  }

  /** An upgrade's monitors may leave with it, and then have nothing to prove. */
  private static List<String> monitorsKept(Upgrade upgrade, Changeover back) {
    return back.arriving().isEmpty() ? List.of() : upgrade.probation().monitors();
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
