package io.windhover.upgrade;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/**
 * What upgrades mean for a start of the appliance. It comes before the framework, and never stops
 * it.
 */
public final class Boot {

  /** An upgrade on probation gets so many starts that neither do work nor end in order. */
  private static final int MAX_STARTS = 3;

  private Boot() {}

  /**
   * Puts the upgrades in force into Karaf's fresh folder.
   *
   * @param warnings hears what is left out
   * @return the bundles that are not the program's own
   */
  public static List<BundleFile> prepare(Layout layout, Clock clock, Consumer<String> warnings) {
    try {
      Upgrades upgrades = new Upgrades(layout.data());
      for (Upgrade upgrade : upgrades.all()) {
        try {
          review(upgrades, upgrade, clock.instant());
        } catch (IOException e) {
          warnings.accept("The history of upgrades cannot be written: " + e.getMessage());
        }
      }
      if (upgrades.inForce().isEmpty()) {
        return List.of();
      }
      Installation installation = new Installation(layout, upgrades);
      Installation.Selection selection = installation.select(upgrades.inForce());
      selection.problems().forEach(warnings);
      installation.writeStartup(selection.byName().values());
      return selection.byName().values().stream()
          .filter(bundle -> !installation.isShipped(bundle))
          .toList();
    } catch (IOException e) {
      warnings.accept("All upgrades are left out: " + e.getMessage());
      return List.of();
    }
  }

  private static void review(Upgrades upgrades, Upgrade upgrade, Instant now) throws IOException {
    if (upgrade.state() == Upgrade.State.BEGUN) {
      upgrades.save(
          upgrade.become(Upgrade.State.FAILED, now, "The appliance stopped in the middle of it"));
    } else if (upgrade.state() == Upgrade.State.ON_PROBATION
        && upgrades.onTopOf(upgrade).isEmpty()) {
      int starts = upgrade.probation().starts();
      upgrades.save(
          starts < MAX_STARTS
              ? upgrade.with(upgrade.probation().withStarts(starts + 1))
              : upgrade.become(
                  Upgrade.State.FAILED,
                  now,
                  "The appliance died " + starts + " times in a row before it did any work"));
    }
  }
}
