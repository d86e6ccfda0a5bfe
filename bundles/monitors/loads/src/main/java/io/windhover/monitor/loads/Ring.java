package io.windhover.monitor.loads;

import io.windhover.numerics.expansion.Expansion;
import io.windhover.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The gauges at one height, which between them give the stress all around the wall. */
record Ring(List<Layout.Placed> gauges) {

  /** The sine of the least angle at which two gauges tell the two directions apart. */
  private static final double LEAST_SINE = 0.49;

  private static final double NOISE = 1e-5;

  /** Those that these gauges form, from the lowest up. */
  static List<Ring> among(List<Layout.Placed> gauges) {
    List<Layout.Placed> rest = new ArrayList<>(gauges);
    rest.sort(Comparator.comparingDouble(Layout.Placed::height));
    List<Ring> rings = new ArrayList<>();
    while (!rest.isEmpty()) {
      double height = rest.get(0).height();
      List<Layout.Placed> level = rest.stream().filter(each -> each.isAt(height)).toList();
      rest.removeAll(level);
      if (spans(level)) {
        rings.add(new Ring(level));
      }
    }
    return rings;
  }

  static boolean spans(List<Layout.Placed> gauges) {
    return gauges.stream()
        .anyMatch(
            one ->
                gauges.stream()
                    .anyMatch(
                        other -> Math.abs(Math.sin(one.angle() - other.angle())) >= LEAST_SINE));
  }

  double height() {
    return gauges.get(0).height();
  }

  /** The stress from bending, by least squares. Three or more also tell it from what all share. */
  Planar bending(Function<String, double[]> stress) {
    double common = gauges.size() > 2 ? 1 : 0;
    Expansion fit =
        new Expansion(
            gauges.stream()
                .map(each -> new double[] {Math.cos(each.angle()), Math.sin(each.angle()), common})
                .toArray(double[][]::new),
            gauges.stream().mapToDouble(each -> NOISE).toArray());
    double[][] read =
        gauges.stream().map(each -> stress.apply(each.name())).toArray(double[][]::new);
    return new Planar(
        Vectors.combination(fit.of(new double[] {1, 0, 0}).weights(), read),
        Vectors.combination(fit.of(new double[] {0, 1, 0}).weights(), read));
  }
}
