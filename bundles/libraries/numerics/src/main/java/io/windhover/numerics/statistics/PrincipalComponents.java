package io.windhover.numerics.statistics;

import io.windhover.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.util.MathArrays;

/** The few directions in which some vectors vary most, by power iteration with deflation. */
public final class PrincipalComponents {

  /** Directions that this does not tell apart have so nearly one variance that either will do. */
  private static final int ITERATIONS = 40;

  private PrincipalComponents() {}

  /** The greatest first, each as long as the standard deviation along it. */
  public static List<double[]> leading(List<double[]> vectors, int count) {
    double[] mean = Vectors.mean(vectors);
    List<double[]> rest = vectors.stream().map(each -> MathArrays.ebeSubtract(each, mean)).toList();
    List<double[]> components = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(1);
    while (components.size() < count) {
      double[] direction = random.doubles(mean.length, -1, 1).toArray();
      double variance = 0;
      for (int iteration = 0; iteration < ITERATIONS; iteration++) {
        double[] next = new double[mean.length];
        for (double[] each : rest) {
          Vectors.addTo(next, Vectors.dot(each, direction) / rest.size(), each);
        }
        variance = Math.sqrt(Vectors.dot(next, next));
        direction = variance > 0 ? MathArrays.scale(1 / variance, next) : next;
      }
      for (double[] each : rest) {
        Vectors.addTo(each, -Vectors.dot(each, direction), direction);
      }
      components.add(MathArrays.scale(Math.sqrt(variance), direction));
    }
    return components;
  }
}
