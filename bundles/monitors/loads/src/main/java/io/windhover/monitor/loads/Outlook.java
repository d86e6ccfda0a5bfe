package io.windhover.monitor.loads;

import io.windhover.api.tag.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/**
 * What a spot's ledger means for its life.
 *
 * @param mild with 5 % less stress
 * @param harsh with 5 % more
 */
record Outlook(Ledger ledger, Site site, Life likely, Life mild, Life harsh) {

  /** One storm would sway an estimate that rests on less, so it raises no alarm. */
  private static final double SETTLED_SECONDS = 90 * 86400;

  /** A warning comes at the first of these years of life, and goes at the second. */
  private static final double SHORT_LIFE = 2;

  private static final double LONG_ENOUGH = 3;

  /** The share of the time that may lack a part of the stress without making a lower bound. */
  private static final double SLIGHT = 0.05;

  static Outlook of(Spot spot, Ledger ledger, Site site) {
    IntFunction<Life> life = sum -> Life.of(ledger.worst(), sum, ledger.exposure(), site, spot);
    return new Outlook(
        ledger, site, life.apply(Rating.DAMAGE), life.apply(Rating.MILD), life.apply(Rating.HARSH));
  }

  boolean isLowerBound() {
    return ledger.partialShare() > SLIGHT;
  }

  /** In percent of the time since counting began. */
  double coverage() {
    return 100 * ledger.exposure().measuredSeconds() / ledger.exposure().seconds(site);
  }

  /** {@code warned} says whether it was alarming after the recording before. */
  Status status(boolean warned) {
    if (likely.counted() >= 1 || (isSettled() && likely.used() >= 1)) {
      return Status.ALARM;
    }
    boolean nearEnd = harsh.remainingYears() < (warned ? LONG_ENOUGH : SHORT_LIFE);
    return isSettled() && nearEnd ? Status.WARNING : Status.OK;
  }

  String reason(Status status) {
    List<String> said = new ArrayList<>();
    if (status.isAlarming()) {
      said.add(
          (status == Status.ALARM
                  ? "Its calculated life is used up."
                  : "Its calculated life is nearly used up.")
              + " Have it inspected for cracks.");
    }
    said.add(
        String.format(
            Locale.ROOT,
            "Damage is %.3g of 1: %.3g counted, %.3g filled in for the %.0f %% of the time that was not measured, and %.3g before counting began.",
            likely.used(),
            likely.counted(),
            likely.filled(),
            100 - coverage(),
            likely.earlier()));
    if (Double.isFinite(likely.remainingYears()) && likely.used() < 1) {
      said.add(
          String.format(
              Locale.ROOT,
              "That leaves %s years, or %s to %s with 5 %% more or less stress.",
              years(likely),
              years(harsh),
              years(mild)));
    }
    said.addAll(caveats());
    return String.join(" ", said);
  }

  private List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (!isSettled()) {
      caveats.add("This is a first estimate; it needs months to settle.");
    }
    if (likely.earlier() == 0) {
      caveats.add(
          ledger.exposure().hasClock()
              ? "No earlier service is allowed for; if there was any, set fatigue.commissioned."
              : "The recordings have no true time, so gaps and earlier service are not allowed for.");
    }
    if (isLowerBound()) {
      caveats.add(
          String.format(
              Locale.ROOT,
              "The damage is a lower bound: for %.0f %% of the time the sensors missed the slow part of the stress, or one direction of it. Strain gauges or inclinometers in two directions would show it.",
              100 * ledger.partialShare()));
    }
    if (ledger.doubtfulDamage() > 0) {
      caveats.add(
          String.format(
              Locale.ROOT,
              "Of the counted damage, %.3g is doubtful, since a sensor looked faulty.",
              ledger.doubtfulDamage()));
    }
    return caveats;
  }

  /** Long gaps do not count towards it. */
  private boolean isSettled() {
    Exposure exposure = ledger.exposure();
    return exposure.seconds(site) - exposure.unaccounted(site) >= SETTLED_SECONDS;
  }

  private static String years(Life life) {
    double years = life.remainingYears();
    return years > 9999
        ? "over 9999"
        : String.format(Locale.ROOT, years < 20 ? "%.1f" : "%.0f", years);
  }
}
