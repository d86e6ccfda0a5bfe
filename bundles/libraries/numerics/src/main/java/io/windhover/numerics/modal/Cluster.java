package io.windhover.numerics.modal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.complex.Complex;
import org.hipparchus.stat.StatUtils;

/**
 * Poles that stay put as the model's order grows, at most one of each order.
 *
 * @param spread the sum of their distances from the one that gathered them
 */
record Cluster(List<Pole> poles, double spread) {
  /** Poles may lie apart by this share of their frequency, plus some of their own half-width. */
  private static final double REACH = 0.005;

  private static final double REACH_IN_HALF_WIDTHS = 0.4;
  private static final double MIN_MAC = 0.8;

  /** The clusters that span more than half of the orders, the fullest and tightest first. */
  static List<Cluster> among(List<List<Pole>> polesByOrder) {
    List<List<Pole>> free = polesByOrder.stream().<List<Pole>>map(ArrayList::new).toList();
    List<Cluster> clusters = new ArrayList<>();
    List<Cluster> candidates = candidates(free, free.stream().flatMap(List::stream).toList());
    while (!candidates.isEmpty()) {
      Cluster best = candidates.get(0);
      clusters.add(best);
      free.forEach(order -> order.removeAll(best.poles));
      List<Pole> seeds =
          candidates.stream()
              .map(Cluster::seed)
              .filter(seed -> !best.poles.contains(seed))
              .toList();
      candidates = candidates(free, seeds);
    }
    return clusters;
  }

  double frequency() {
    return StatUtils.percentile(values(Pole::frequency), 50);
  }

  double damping() {
    return StatUtils.percentile(values(Pole::damping), 50);
  }

  /** The mean of the shapes, each scaled and turned to fit the first. */
  Shape shape() {
    Shape sum = Shape.zero(seed().shape().size());
    for (Pole pole : poles) {
      Complex fit = pole.shape().dot(seed().shape()).divide(pole.shape().squaredNorm());
      sum = sum.plus(pole.shape(), fit);
    }
    return sum;
  }

  Mode toMode(Band band) {
    double frequency = frequency();
    // A decay too slow to show within the recording can come out below zero.
    double radians = 2 * Math.PI * frequency * band.seconds();
    double damping = Math.max(0, damping());
    // The Cramér-Rao bound for a lone mode, on both the damping and the relative frequency.
    double bound = Math.max(damping, 1 / radians) / radians;
    return new Mode(
        frequency,
        Math.sqrt(StatUtils.variance(values(Pole::frequency)) + bound * frequency * frequency),
        damping,
        Math.sqrt(StatUtils.variance(values(Pole::damping)) + bound),
        band.onChannels(shape()));
  }

  private Pole seed() {
    return poles.get(0);
  }

  private double[] values(ToDoubleFunction<Pole> property) {
    return poles.stream().mapToDouble(property).toArray();
  }

  private static List<Cluster> candidates(List<List<Pole>> free, List<Pole> seeds) {
    return seeds.stream()
        .map(seed -> around(seed, free))
        .filter(cluster -> 2 * cluster.poles.size() > free.size())
        .sorted(
            Comparator.<Cluster>comparingInt(cluster -> -cluster.poles.size())
                .thenComparingDouble(Cluster::spread))
        .toList();
  }

  private static Cluster around(Pole seed, List<List<Pole>> free) {
    List<Pole> members = new ArrayList<>(List.of(seed));
    double spread = 0;
    for (List<Pole> order : free) {
      Pole nearest = null;
      double least = 1;
      for (Pole pole : order) {
        double distance = pole.order() == seed.order() ? 1 : distance(seed, pole);
        if (distance < least) {
          nearest = pole;
          least = distance;
        }
      }
      if (nearest != null) {
        members.add(nearest);
        spread += least;
      }
    }
    return new Cluster(members, spread);
  }

  /** Below 1 for poles that may be the same. */
  private static double distance(Pole seed, Pole pole) {
    double across = pole.frequency() / seed.frequency() - 1;
    double along = pole.damping() - seed.damping();
    double reach = REACH + REACH_IN_HALF_WIDTHS * Math.abs(seed.damping());
    double apart = Math.sqrt(across * across + along * along) / reach;
    return apart >= 1 ? 1 : Math.max(apart, (1 - seed.shape().mac(pole.shape())) / (1 - MIN_MAC));
  }
}
