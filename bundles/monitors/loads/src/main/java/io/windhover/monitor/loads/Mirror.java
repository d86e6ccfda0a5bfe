package io.windhover.monitor.loads;

import io.windhover.api.monitor.Data;
import java.util.Locale;
import org.hipparchus.stat.StatUtils;

/**
 * Watches the zeros of opposite gauges between yaw turns. Bending leaves the sum of their means
 * alone, so if that moves far, one of them has shifted.
 */
final class Mirror {

  /** In MPa; well above what sunshine does. */
  private static final double TOLERANCE = 40;

  private Mirror() {}

  /** Gives the sum that each pair had when first seen with its present zeros. */
  static Data check(Data before, Gauges gauges, Calibration calibration, Health health) {
    Data next = before;
    for (Layout.Placed gauge : gauges.sound()) {
      String name = gauge.name();
      String other = gauges.turned(gauge, Math.PI).map(Layout.Placed::name).orElse(name);
      if (name.compareTo(other) < 0) {
        double sum = StatUtils.mean(gauges.zeroed(name)) + StatUtils.mean(gauges.zeroed(other));
        long epoch = (calibration.epoch(name) + other + calibration.epoch(other)).hashCode();
        if (!next.has(name) || next.data(name).count("epoch") != epoch) {
          next = next.with(name, Data.EMPTY.with("epoch", epoch).with("sum", sum));
        }
        double shift = sum - next.data(name).number("sum");
        if (Math.abs(shift) > TOLERANCE) {
          health.problem(
              String.format(
                  Locale.ROOT,
                  "the zero of %s or %s was off by %+.0f MPa, which shifts peaks and means; check both, and set gauge.zero",
                  name,
                  other,
                  shift));
        }
      }
    }
    return next;
  }
}
