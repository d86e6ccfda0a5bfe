package io.windhover.monitor.structure;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.numerics.statistics.Clusters;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * Turns conditions into the terms that an indicator is regressed on. The methods differ in nothing
 * else. The size of a term is the effect that is expected of it, in units of the indicator's noise.
 */
final class Terms {

  /** So large that the data alone decide. */
  private static final double FREE = 100;

  private static final double TREND = 10;
  private static final double CLASS = 3;
  private static final double BUMP = 0.5;

  /**
   * Bumps cover a scaled condition from a little under 0 to this, and a trend goes on from there.
   */
  private static final double REACH = 1.4;

  private static final int CLASSES = 15;
  private static final int MAX_CLASSES = 150;
  private static final int RECORDINGS_PER_CLASS = 10;

  /** In scaled conditions. Steady weather would make the classes too small to be met again. */
  private static final double LEAST_RADIUS = 0.1;

  private final List<Condition> measured;
  private final List<Conditions> learned;
  private final double fullSpeed;
  private final double fullPower;

  /** Each of {@code learned} has all that are {@code measured}. */
  Terms(List<Condition> measured, List<Conditions> learned) {
    this.measured = measured;
    this.learned = learned;
    fullSpeed = greatest(Condition.ROTOR_SPEED);
    fullPower = greatest(Condition.POWER);
  }

  /** {@code added} are the conditions of the recordings that were added during service. */
  Function<Conditions, double[]> of(Method method, List<Conditions> added) {
    List<double[]> points = learned.stream().map(this::point).toList();
    int count = Math.max(1, Math.min(CLASSES, points.size() / RECORDINGS_PER_CLASS));
    return switch (method) {
      case REGRESSION -> this::smooth;
      case CLASSES -> growing(Clusters.kMeans(points, count), points, added);
      case FUZZY -> blended(Clusters.fuzzy(points, count), points);
    };
  }

  private Function<Conditions, double[]> growing(
      Clusters first, List<double[]> points, List<Conditions> added) {
    double radius = radius(first, points);
    Clusters grown = first;
    for (double[] point : added.stream().map(this::point).toList()) {
      if (grown.distance(point) > radius && grown.centres().size() < MAX_CLASSES) {
        grown = grown.with(point);
      }
    }
    return within(grown, radius, grown::nearestOnly);
  }

  private Function<Conditions, double[]> blended(Clusters classes, List<double[]> points) {
    return within(classes, radius(classes, points), classes::memberships);
  }

  /** Conditions outside every class have no terms. */
  private Function<Conditions, double[]> within(
      Clusters classes, double radius, Function<double[], double[]> shares) {
    return conditions -> {
      double[] point = point(conditions);
      return classes.distance(point) > radius
          ? new double[0]
          : MathArrays.concatenate(
              new double[] {FREE}, MathArrays.scale(CLASS, shares.apply(point)));
    };
  }

  private static double radius(Clusters classes, List<double[]> points) {
    return Math.max(LEAST_RADIUS, points.stream().mapToDouble(classes::distance).max().orElse(0));
  }

  private double[] point(Conditions conditions) {
    return measured.stream()
        .flatMapToDouble(
            condition ->
                condition == Condition.YAW
                    ? harmonic(conditions, 1, 0.25)
                    : DoubleStream.of(scaled(conditions, condition)))
        .toArray();
  }

  private double[] smooth(Conditions conditions) {
    return DoubleStream.concat(
            DoubleStream.of(FREE),
            measured.stream().flatMapToDouble(condition -> smooth(conditions, condition)))
        .toArray();
  }

  private DoubleStream smooth(Conditions conditions, Condition condition) {
    if (condition == Condition.YAW) {
      return IntStream.of(1, 2, 4)
          .boxed()
          .flatMapToDouble(order -> harmonic(conditions, order, order == 2 ? 1 : BUMP));
    }
    double value = scaled(conditions, condition);
    // A line of the rotor passes through a mode within a few percent of its speed.
    double width = condition == Condition.ROTOR_SPEED ? 0.04 : 0.2;
    DoubleStream bumps =
        IntStream.rangeClosed(-2, (int) Math.round(REACH / width))
            .mapToDouble(knot -> Math.abs(value / width - knot))
            .map(away -> away < 2 ? BUMP * Math.pow(Math.cos(Math.PI * away / 4), 2) : 0);
    return DoubleStream.concat(DoubleStream.of(TREND * value), bumps);
  }

  /** Yaw is an angle, so it enters by its sine and cosine. */
  private static DoubleStream harmonic(Conditions conditions, int order, double size) {
    double angle = order * Math.toRadians(conditions.get(Condition.YAW).orElseThrow());
    return DoubleStream.of(size * Math.cos(angle), size * Math.sin(angle));
  }

  /** About 0 to 1 over what a turbine meets. */
  private double scaled(Conditions conditions, Condition condition) {
    double value = conditions.get(condition).orElseThrow();
    return switch (condition) {
      case WIND_SPEED -> value / 25;
      case ROTOR_SPEED -> value / fullSpeed;
      case YAW -> value / 360;
      case PITCH -> value / 30;
      case POWER -> value / fullPower;
      case TEMPERATURE -> (value + 10) / 40;
    };
  }

  private double greatest(Condition condition) {
    return learned.stream()
        .mapToDouble(each -> Math.max(1, each.get(condition).orElse(1)))
        .max()
        .orElse(1);
  }
}
