package io.windhover.monitor.loads;

import io.windhover.api.settings.Settings;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.WeibullDistribution;
import org.hipparchus.special.Gamma;

/**
 * What holds for all spots of a turbine.
 *
 * @param commissioned when it went into service
 * @param windShares the share of the time in each class of wind, over many years
 */
record Site(Optional<Instant> commissioned, Optional<double[]> windShares) {

  static Site read(Settings section) {
    return new Site(
        section.get("commissioned").optional(Settings::time),
        section.get("wind").optional(Site::weibull));
  }

  private static double[] weibull(Settings wind) {
    double shape = wind.get("shape").or(2).number(1, 5);
    double scale = wind.get("mean").number(1, 20) / Gamma.gamma(1 + 1 / shape);
    WeibullDistribution speeds = new WeibullDistribution(shape, scale);
    return IntStream.range(0, WindClass.UNKNOWN)
        .mapToDouble(each -> speeds.probability(WindClass.lower(each), WindClass.upper(each)))
        .toArray();
  }
}
