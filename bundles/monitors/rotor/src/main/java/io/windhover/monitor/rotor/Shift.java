package io.windhover.monitor.rotor;

import io.windhover.numerics.change.KolmogorovSmirnov;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * How one feature of the recent spells lies against the healthy ones of their classes.
 *
 * @param recent each spell's feature, less the median of its class
 * @param healthy the like, of the classes that were used
 * @param significance the Kolmogorov-Smirnov statistic for a rise, over its limit
 */
record Shift(double[] recent, double[] healthy, double significance) {

  private static final double CHANCE = 0.01;

  /** However little was learned, distributions that hardly overlap count as different. */
  private static final double HIGHEST_LIMIT = 0.9;

  /**
   * Spells of one recording share their weather and their sensors' errors, so only recordings are
   * counted as independent.
   *
   * @param groups the recent spells by what they are to be compared with
   * @param recordings how many those came from
   */
  static Shift of(
      Map<HealthySpells.Reference, List<Spell>> groups,
      int recordings,
      ToDoubleFunction<Spell> feature) {
    DoubleStream.Builder ranks = DoubleStream.builder();
    DoubleStream.Builder recent = DoubleStream.builder();
    DoubleStream.Builder healthy = DoubleStream.builder();
    groups.forEach(
        (reference, spells) -> {
          double[] known = reference.spells().stream().mapToDouble(feature).toArray();
          double median = Medians.of(known);
          Arrays.stream(known).forEach(value -> healthy.add(value - median));
          for (double value : spells.stream().mapToDouble(feature).toArray()) {
            ranks.add(KolmogorovSmirnov.rank(value, known));
            recent.add(value - median);
          }
        });
    long learned =
        groups.keySet().stream().mapToLong(HealthySpells.Reference::recordings).max().orElseThrow();
    double limit =
        Math.min(HIGHEST_LIMIT, KolmogorovSmirnov.limit(CHANCE, recordings, (double) learned));
    return new Shift(
        recent.build().toArray(),
        healthy.build().toArray(),
        KolmogorovSmirnov.excess(ranks.build().toArray()) / limit);
  }

  /** NaN if the blades lack the sensors. */
  double size() {
    return Medians.of(recent);
  }

  /** Above 1 if the rise is both beyond chance and, at that size, larger than the least. */
  double index(double size, double least) {
    return size > 0 ? Math.min(significance, size / least) : 0;
  }
}
