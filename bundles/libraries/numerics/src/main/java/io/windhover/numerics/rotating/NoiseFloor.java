package io.windhover.numerics.rotating;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The mean that a series of powers would have without its lines, from medians of blocks. */
final class NoiseFloor {

  /** More values than this hardly improve a median. */
  private static final int ENOUGH = 1024;

  private final double[] centres;
  private final double[] levels;

  private NoiseFloor(double[] centres, double[] levels) {
    this.centres = centres;
    this.levels = levels;
  }

  /** Follows the powers with blocks of about one size. */
  static NoiseFloor following(double[] powers, int block) {
    return of(powers, block, 0);
  }

  /**
   * For powers that fall ever more slowly, as those of an envelope do. The blocks grow by a third
   * each, and no block's level is taken to lie below a later one's.
   */
  static NoiseFloor falling(double[] powers, int firstBlock) {
    NoiseFloor floor = of(powers, firstBlock, 1 / 3.0);
    for (int block = floor.levels.length - 2; block >= 0; block--) {
      floor.levels[block] = Math.max(floor.levels[block], floor.levels[block + 1]);
    }
    return floor;
  }

  /** Of one stretch. The power of Gaussian noise is exponential, with its median at ln 2. */
  static double level(double[] powers, int from, int to) {
    int stride = Math.max(1, (to - from) / ENOUGH) | 1;
    double[] some = new double[(to - from + stride - 1) / stride];
    for (int index = 0; index < some.length; index++) {
      some[index] = powers[from + index * stride];
    }
    return Math.max(Double.MIN_NORMAL, Median.of(some) / Math.log(2));
  }

  double at(int index) {
    int found = Arrays.binarySearch(centres, index);
    return between(found >= 0 ? found : -found - 1, index);
  }

  /** Each power as a multiple of the floor. */
  float[] relative(double[] powers) {
    float[] relative = new float[powers.length];
    int index = 0;
    for (int next = 0; next <= centres.length; next++) {
      int end = next < centres.length ? (int) centres[next] + 1 : powers.length;
      for (; index < end; index++) {
        double multiple = powers[index] / between(next, index);
        relative[index] = multiple > Float.MAX_VALUE ? Float.MAX_VALUE : (float) multiple;
      }
    }
    return relative;
  }

  private double between(int next, int index) {
    if (next == 0 || next == centres.length) {
      return levels[Math.max(0, next - 1)];
    }
    double share = (index - centres[next - 1]) / (centres[next] - centres[next - 1]);
    return (1 - share) * levels[next - 1] + share * levels[next];
  }

  private static NoiseFloor of(double[] powers, int smallest, double growth) {
    DoubleStream.Builder centres = DoubleStream.builder();
    DoubleStream.Builder levels = DoubleStream.builder();
    int from = 0;
    while (from < powers.length) {
      int size = Math.max(smallest, (int) (growth * from));
      int to = from + 2 * size > powers.length ? powers.length : from + size;
      centres.add((from + to) / 2.0);
      levels.add(level(powers, from, to));
      from = to;
    }
    return new NoiseFloor(centres.build().toArray(), levels.build().toArray());
  }
}
