package io.windhover.monitor.rotor;

import io.windhover.numerics.regression.RobustRidge;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * How one mode's frequency follows the rotor's speed and the temperature while there is no ice.
 *
 * @param sightings from the learning phase, oldest first
 */
record RotorModeLaw(List<Sighting> sightings) {

  private static final int CAPACITY = 600;

  /** Fewer sightings than this, at about the same speed, tell nothing. */
  private static final int LEAST = 8;

  private static final double SAME_SPEED = 1;
  private static final double LEAST_SCATTER = 5e-4;

  /** How large each coefficient may be: the level, per rpm and its square, and per kelvin. */
  private static final double[] SPREADS = {0.1, 0.03, 0.002, 5e-4};

  /**
   * A mode in one recording.
   *
   * @param rpm NaN if unknown
   * @param temperature in °C
   */
  record Sighting(double frequency, double rpm, double temperature) {}

  /**
   * How far a frequency lies under the expected one.
   *
   * @param scatter the standard deviation of that while learning; both are shares
   */
  record Drop(double expected, double share, double scatter) {}

  static RotorModeLaw from(double[] saved) {
    return new RotorModeLaw(
        IntStream.iterate(0, at -> at < saved.length, at -> at + 3)
            .mapToObj(at -> new Sighting(saved[at], saved[at + 1], saved[at + 2]))
            .toList());
  }

  double[] toNumbers() {
    return sightings.stream()
        .flatMapToDouble(each -> DoubleStream.of(each.frequency, each.rpm, each.temperature))
        .toArray();
  }

  RotorModeLaw taught(Sighting sighting) {
    int dropped = sightings.size() < CAPACITY ? 0 : 1;
    return new RotorModeLaw(
        Stream.concat(sightings.stream().skip(dropped), Stream.of(sighting)).toList());
  }

  boolean isTaught() {
    return sightings.size() >= LEAST;
  }

  /** In Hz. */
  double usual() {
    return Medians.of(sightings.stream().mapToDouble(Sighting::frequency).toArray());
  }

  /**
   * Empty at a speed that was not learned. The fit is robust, as learning may have met some ice.
   */
  Optional<Drop> drop(Sighting now) {
    List<Sighting> alike =
        sightings.stream().filter(each -> Double.isNaN(each.rpm) == Double.isNaN(now.rpm)).toList();
    if (alike.stream().filter(each -> Math.abs(faster(each, now)) <= SAME_SPEED).count() < LEAST) {
      return Optional.empty();
    }
    double usual = usual();
    RobustRidge fit =
        RobustRidge.fit(
            alike.stream()
                .map(
                    each ->
                        new double[] {
                          1,
                          faster(each, now),
                          Math.pow(faster(each, now), 2),
                          each.temperature - now.temperature
                        })
                .toArray(double[][]::new),
            alike.stream().mapToDouble(each -> Math.log(each.frequency / usual)).toArray(),
            SPREADS,
            LEAST_SCATTER);
    double expected = usual * Math.exp(fit.coefficients()[0]);
    // The fit's residuals are drawn in, which leaves about half of their variance.
    double scatter = Math.sqrt(2 * StatUtils.variance(fit.residuals()));
    return Optional.of(
        new Drop(expected, 1 - now.frequency / expected, Math.hypot(scatter, fit.errors()[0])));
  }

  private static double faster(Sighting one, Sighting other) {
    return Double.isNaN(one.rpm) ? 0 : one.rpm - other.rpm;
  }
}
