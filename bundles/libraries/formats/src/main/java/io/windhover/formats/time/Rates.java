package io.windhover.formats.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The sampling rate that was meant, where a file gives it only to a few digits. */
public final class Rates {
  /**
   * However coarse a file's times are, no rate further off than this fraction is taken for its own.
   */
  private static final double MAX_DOUBT = 0.03;

  private static final MathContext EXACT = new MathContext(12);

  /** Converters run at these, times some power of ten. */
  private static final double[] USUAL =
      DoubleStream.concat(
              DoubleStream.iterate(1, rate -> 2 * rate).limit(18),
              DoubleStream.of(5, 25, 125, 3, 6, 12, 24, 48, 96, 192, 15, 441))
          .toArray();

  private Rates() {}

  /**
   * From an interval in seconds as it is written: 0.000977 is how LabVIEW stores 1024 Hz.
   *
   * @return empty unless the interval is above zero
   */
  public static OptionalDouble ofInterval(BigDecimal interval, OptionalDouble expected) {
    double rate = 1 / interval.doubleValue();
    if (!(rate > 0 && Double.isFinite(rate))) {
      return OptionalDouble.empty();
    }
    double doubt = Math.min(MAX_DOUBT, interval.ulp().doubleValue() / 2 * rate);
    return OptionalDouble.of(
        known(rate, doubt, expected).orElse(new BigDecimal(rate, EXACT).doubleValue()));
  }

  /** The expected rate, else a usual one, else the roundest, within a fraction {@code doubt}. */
  static double near(double rate, double doubt, OptionalDouble expected) {
    double allowed = Math.min(MAX_DOUBT, doubt);
    return known(rate, allowed, expected)
        .orElseGet(
            () ->
                IntStream.rangeClosed(1, 17)
                    .mapToDouble(
                        digits -> new BigDecimal(rate, new MathContext(digits)).doubleValue())
                    .filter(rounded -> Math.abs(rounded / rate - 1) <= allowed)
                    .findFirst()
                    .orElse(rate));
  }

  private static OptionalDouble known(double rate, double doubt, OptionalDouble expected) {
    if (expected.isPresent() && Math.abs(rate / expected.getAsDouble() - 1) <= doubt) {
      return expected;
    }
    return DoubleStream.of(USUAL)
        .mapToObj(
            usual ->
                BigDecimal.valueOf(usual)
                    .scaleByPowerOfTen((int) Math.round(Math.log10(rate) - Math.log10(usual)))
                    .doubleValue())
        .filter(usual -> Math.abs(rate / usual - 1) <= doubt)
        .min(Comparator.comparingDouble(usual -> Math.abs(rate / usual - 1)))
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }
}
