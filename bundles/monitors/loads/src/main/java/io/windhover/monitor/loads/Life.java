package io.windhover.monitor.loads;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * How much of a spot's life is used, and how fast.
 *
 * @param counted the damage that was measured
 * @param filled what is estimated for the time since that was not measured
 * @param earlier what is estimated or given for the time before
 * @param rates the damage per second in each class of wind
 * @param rate the damage per second in the long run
 */
record Life(double counted, double filled, double earlier, double[] rates, double rate) {

  static final double YEAR = 365.25 * 86400;

  /** From one of the tally's sums of damage. */
  static Life of(Tally tally, int sum, Exposure exposure, Site site, Spot spot) {
    double[] damage = tally.typical().byWind(sum);
    double typical = StatUtils.sum(damage);
    double[] measured = exposure.measured();
    double[] missed = exposure.missed();
    double mean =
        typical > 0 && exposure.measuredSeconds() > 0 ? typical / exposure.measuredSeconds() : 0;
    double[] rates = new double[WindClass.UNKNOWN];
    double filled = 0;
    double seconds = exposure.measuredSeconds();
    for (int each = 0; each < rates.length; each++) {
      OptionalInt like = nearestMeasured(each, measured);
      rates[each] =
          like.isPresent()
              ? Math.max(0, damage[like.getAsInt()] / measured[like.getAsInt()])
              : mean;
      filled += rates[each] * missed[each];
      seconds += missed[each];
    }
    double seen = mean > 0 ? (typical + filled) / seconds : 0;
    double rate =
        site.windShares()
            .map(shares -> atSite(MathArrays.linearCombination(shares, rates), damage, exposure))
            .orElse(seen);
    return new Life(
        tally.counted().total(sum),
        filled + rate * (missed[WindClass.UNKNOWN] + exposure.unaccounted(site)),
        spot.earlierDamage().orElse(rate * exposure.earlier(site)),
        rates,
        rate);
  }

  double used() {
    return counted + filled + earlier;
  }

  /** Infinite while nothing has done any damage. */
  double remainingYears() {
    return used() >= 1 ? 0 : (1 - used()) / rate / YEAR;
  }

  /** Time without a wind speed keeps its weight, or a few recordings with one would decide all. */
  private static double atSite(double classed, double[] damage, Exposure exposure) {
    double windless = exposure.windlessShare();
    return windless > 0
        ? (1 - windless) * classed
            + Math.max(0, damage[WindClass.UNKNOWN]) / exposure.measuredSeconds()
        : classed;
  }

  /** The class itself, else the next windier, else the next calmer. */
  private static OptionalInt nearestMeasured(int windClass, double[] measured) {
    return IntStream.concat(
            IntStream.range(windClass, WindClass.UNKNOWN),
            IntStream.iterate(windClass, each -> each >= 0, each -> each - 1))
        .filter(each -> measured[each] > 0)
        .findFirst();
  }
}
