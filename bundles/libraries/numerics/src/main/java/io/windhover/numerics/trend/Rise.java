package io.windhover.numerics.trend;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * A straight rise that began at some time and lasts until the end of a history.
 *
 * @param duration from its onset to the last point
 * @param level where the line stands at the last point
 * @param slope per unit of time
 * @param scatter the standard deviation of a point about the line
 * @param slopeMargin half the 90 % interval of the slope
 */
public record Rise(
    double duration, double level, double slope, double scatter, double slopeMargin) {

  private static final int MIN_POINTS = 6;

  /** Strict, since the onset is chosen to fit and the test is repeated with every point. */
  private static final double SIGNIFICANCE = 1e-4;

  /** A time until a limit is reached, and the ends of its interval. */
  public record Forecast(double earliest, double expected, double latest) {}

  /**
   * Fits a level that turns into a slope, with the onset that fits best. Empty unless the points
   * since the onset rise beyond doubt.
   */
  public static Optional<Rise> in(History history) {
    List<History.Point> points = history.points();
    return IntStream.rangeClosed(0, points.size() - MIN_POINTS)
        .boxed()
        .min(Comparator.comparingDouble(onset -> hinge(points, onset).getSumSquaredErrors()))
        .flatMap(onset -> along(points.subList(onset, points.size())));
  }

  /** If the rise goes on as it is. The interval allows for its slope and for the scatter. */
  public Forecast until(double limit) {
    return new Forecast(
        Math.max(0, limit - level - scatter) / (slope + slopeMargin),
        Math.max(0, limit - level) / slope,
        Math.max(0, limit - level + scatter) / (slope - slopeMargin));
  }

  private static SimpleRegression hinge(List<History.Point> points, int onset) {
    SimpleRegression fit = new SimpleRegression();
    double start = points.get(onset).time();
    points.forEach(point -> fit.addData(Math.max(0, point.time() - start), point.value()));
    return fit;
  }

  private static Optional<Rise> along(List<History.Point> points) {
    SimpleRegression fit = hinge(points, 0);
    if (!(fit.getSlope() > 0 && fit.getSignificance() < SIGNIFICANCE)) {
      return Optional.empty();
    }
    double duration = points.get(points.size() - 1).time() - points.get(0).time();
    return Optional.of(
        new Rise(
            duration,
            fit.predict(duration),
            fit.getSlope(),
            Math.sqrt(fit.getMeanSquareError()),
            fit.getSlopeConfidenceInterval(0.1)));
  }
}
