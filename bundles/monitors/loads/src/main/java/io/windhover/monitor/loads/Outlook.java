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
record Outlook(Spot spot, Ledger ledger, Site site, Life likely, Life mild, Life harsh) {

  /** One storm would sway an estimate that rests on less, so it raises no alarm. */
  private static final double SETTLED_SECONDS = 90 * 86400;

  /** A warning comes at the first of these years of life, and goes at the second. */
  private static final double SHORT_LIFE = 2;

  private static final double LONG_ENOUGH = 3;

  /** So small a share of the time is not worth a caveat. */
  private static final double SLIGHT = 0.05;

  static Outlook of(Spot spot, Ledger ledger, Site site) {
    IntFunction<Life> life = sum -> Life.of(ledger.worst(), sum, ledger.exposure(), site, spot);
    return new Outlook(
        spot,
        ledger,
        site,
        life.apply(Rating.DAMAGE),
        life.apply(Rating.MILD),
        life.apply(Rating.HARSH));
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
    boolean trusted = warned || isSettled();
    if (likely.counted() >= 1 || (trusted && likely.used() >= 1)) {
      return Status.ALARM;
    }
    boolean nearEnd = harsh.remainingYears() < (warned ? LONG_ENOUGH : SHORT_LIFE);
    return trusted && nearEnd ? Status.WARNING : Status.OK;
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
    said.addAll(caveats(status));
    return String.join(" ", said);
  }

  private List<String> caveats(Status status) {
    List<String> caveats = new ArrayList<>();
    if (!isSettled() && !status.isAlarming()) {
      caveats.add("The estimate needs 90 days to settle, and raises no warning until then.");
    }
    if (!ledger.exposure().hasClock()) {
      caveats.add(
          "The recordings have no true time, so neither gaps nor the turbine's age are allowed for.");
    } else if (site.commissioned().isEmpty() && spot.earlierDamage().isEmpty()) {
      caveats.add("No earlier service is allowed for; if there was any, set fatigue.commissioned.");
    }
    site.windShares().map(this::windCaveats).ifPresent(caveats::addAll);
    if (isLowerBound()) {
      caveats.add(
          String.format(
              Locale.ROOT,
              "The damage is a lower bound, and the life may be far shorter: for %.0f %% of the time the sensors missed the slow part of the stress, or one direction of it. Strain gauges or inclinometers in two directions would show it.",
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

  /** Where the site's shares of wind meet no measured rate. */
  private List<String> windCaveats(double[] shares) {
    List<String> caveats = new ArrayList<>();
    double windless = ledger.exposure().windlessShare();
    if (windless > SLIGHT) {
      caveats.add(
          String.format(
              Locale.ROOT,
              "%.0f %% of the measured time had no wind speed, so fatigue.wind does not apply to it.",
              100 * windless));
    }
    double[] measured = ledger.exposure().measured();
    double stronger = 0;
    for (int each = shares.length - 1; each >= 0 && measured[each] == 0; each--) {
      stronger += shares[each];
    }
    if (stronger > SLIGHT && windless < 1) {
      caveats.add(
          String.format(
              Locale.ROOT,
              "The site's wind is stronger than any measured for %.0f %% of the time, so the life may be shorter.",
              100 * stronger));
    }
    return caveats;
  }

  /** Recordings out of order watch the same time twice, but the calendar does not. */
  private boolean isSettled() {
    Exposure exposure = ledger.exposure();
    return Math.min(exposure.watched(), exposure.seconds(site)) >= SETTLED_SECONDS;
  }

  private static String years(Life life) {
    double years = life.remainingYears();
    return years > 9999
        ? "over 9999"
        : String.format(Locale.ROOT, years < 20 ? "%.1f" : "%.0f", years);
  }
}
