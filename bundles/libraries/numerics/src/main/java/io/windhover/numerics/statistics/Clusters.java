package io.windhover.numerics.statistics;

import io.windhover.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/** The centres of groups of points. The same points always give the same centres. */
public record Clusters(List<double[]> centres) {

  private static final int STARTS = 5;
  private static final int ITERATIONS = 25;

  public Clusters {
    centres = List.copyOf(centres);
  }

  /** By k-means from several starts, keeping the least scatter. Few points give fewer centres. */
  public static Clusters kMeans(List<double[]> points, int count) {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, STARTS)
        .mapToObj(start -> spread(points, count, random).settled(points, Clusters::nearestOnly))
        .min(Comparator.comparingDouble(clusters -> clusters.scatter(points)))
        .orElseThrow();
  }

  /** By fuzzy c-means with an exponent of 2. */
  public static Clusters fuzzy(List<double[]> points, int count) {
    return kMeans(points, count)
        .settled(
            points,
            (clusters, point) ->
                Arrays.stream(clusters.memberships(point)).map(share -> share * share).toArray());
  }

  /** The number of the nearest centre. */
  public int nearest(double[] point) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < centres.size(); at++) {
      double distance = MathArrays.distance(point, centres.get(at));
      if (distance < least) {
        least = distance;
        nearest = at;
      }
    }
    return nearest;
  }

  /** To the nearest centre. */
  public double distance(double[] point) {
    return MathArrays.distance(point, centres.get(nearest(point)));
  }

  /** One for the nearest centre, and zero for the others. */
  public double[] nearestOnly(double[] point) {
    double[] shares = new double[centres.size()];
    shares[nearest(point)] = 1;
    return shares;
  }

  /** Shares that sum to one and fall with the square of the distance to each centre. */
  public double[] memberships(double[] point) {
    double[] closeness =
        centres.stream()
            .mapToDouble(centre -> MathArrays.distance(point, centre))
            .map(distance -> 1 / (distance * distance + Float.MIN_NORMAL))
            .toArray();
    return MathArrays.scale(1 / StatUtils.sum(closeness), closeness);
  }

  /** With one more centre. */
  public Clusters with(double[] centre) {
    List<double[]> more = new ArrayList<>(centres);
    more.add(centre);
    return new Clusters(more);
  }

  /** A random point, then again and again the one that is farthest from those before. */
  private static Clusters spread(List<double[]> points, int count, SplittableRandom random) {
    Clusters clusters = new Clusters(List.of(points.get(random.nextInt(points.size()))));
    while (clusters.centres.size() < count && clusters.scatter(points) > 0) {
      clusters =
          clusters.with(
              points.stream().max(Comparator.comparingDouble(clusters::distance)).orElseThrow());
    }
    return clusters;
  }

  private double scatter(List<double[]> points) {
    return points.stream().mapToDouble(this::distance).map(each -> each * each).sum();
  }

  private Clusters settled(List<double[]> points, BiFunction<Clusters, double[], double[]> pull) {
    Clusters clusters = this;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[][] sums = new double[centres.size()][points.get(0).length];
      double[] weights = new double[sums.length];
      for (double[] point : points) {
        double[] shares = pull.apply(clusters, point);
        for (int at = 0; at < sums.length; at++) {
          Vectors.addTo(sums[at], shares[at], point);
          weights[at] += shares[at];
        }
      }
      List<double[]> moved = new ArrayList<>(clusters.centres);
      for (int at = 0; at < sums.length; at++) {
        if (weights[at] > 0) {
          moved.set(at, MathArrays.scale(1 / weights[at], sums[at]));
        }
      }
      clusters = new Clusters(moved);
    }
    return clusters;
  }
}
