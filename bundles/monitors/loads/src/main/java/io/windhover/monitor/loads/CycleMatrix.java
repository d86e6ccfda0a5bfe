package io.windhover.monitor.loads;

import io.windhover.api.plot.Layer;
import io.windhover.mechanics.fatigue.Powers;
import io.windhover.numerics.fatigue.Rainflow;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cycles by range and mean, in MPa as measured. It is evidence, and lets the past be weighed by
 * another curve; the damage itself is summed without bins.
 */
final class CycleMatrix implements Rainflow.Cycles {

  private static final double BINS_PER_OCTAVE = 4;

  /** Smaller ranges share the first bin. */
  private static final double LEAST_RANGE = 0.125;

  /** A cell stands for the mean of this power of its ranges, which is near any steel's slope. */
  private static final int POWER = 4;

  /** A cell's number is its range bin times this, plus its mean bin. */
  private static final int MEAN_BINS = 256;

  private static final int STORED = 3;

  private record Cell(double count, double powers) {}

  private final SortedMap<Integer, Cell> cells = new TreeMap<>();

  /** From {@link #toNumbers()}. */
  CycleMatrix(double... numbers) {
    for (int at = 0; at < numbers.length; at += STORED) {
      cells.put((int) numbers[at], new Cell(numbers[at + 1], numbers[at + 2]));
    }
  }

  double[] toNumbers() {
    return cells.entrySet().stream()
        .flatMapToDouble(
            each -> DoubleStream.of(each.getKey(), each.getValue().count, each.getValue().powers))
        .toArray();
  }

  @Override
  public void add(double range, double mean, double count) {
    int rangeBin =
        (int)
            Math.round(BINS_PER_OCTAVE * Math.log(Math.max(1, range / LEAST_RANGE)) / Math.log(2));
    // Bins of the mean widen with its root: 2 MPa at 1 MPa, and 20 MPa at 100 MPa.
    double root = Math.min(MEAN_BINS / 2.0 - 1, Math.sqrt(Math.abs(mean)));
    int meanBin = (int) Math.round(Math.copySign(root, mean)) + MEAN_BINS / 2;
    cells.merge(
        rangeBin * MEAN_BINS + meanBin,
        new Cell(count, count * Powers.of(range, POWER)),
        (one, other) -> new Cell(one.count + other.count, one.powers + other.powers));
  }

  /** The {@link Rating#SUMS} of all its cycles. */
  double[] weighedBy(Rating rating) {
    double[] sums = new double[Rating.SUMS];
    Rainflow.Cycles weigh = rating.into(sums);
    cells.forEach(
        (number, cell) ->
            weigh.add(
                Math.pow(cell.powers / cell.count, 1.0 / POWER),
                mean(number % MEAN_BINS),
                cell.count));
    return sums;
  }

  /** The decimal logarithm of the counts, with ranges along x and means along y. */
  Layer grid(Rating rating) {
    int[] ranges = span(number -> number / MEAN_BINS);
    int[] means = span(number -> number % MEAN_BINS);
    double[][] counts = new double[means.length][ranges.length];
    Stream.of(counts).forEach(row -> Arrays.fill(row, Double.NaN));
    cells.forEach(
        (number, cell) ->
            counts[number % MEAN_BINS - means[0]][number / MEAN_BINS - ranges[0]] =
                Math.log10(cell.count));
    return Layer.grid(
        "Cycles, as a power of ten",
        IntStream.of(ranges)
            .mapToDouble(bin -> rating.factor() * LEAST_RANGE * Math.pow(2, bin / BINS_PER_OCTAVE))
            .toArray(),
        IntStream.of(means).mapToDouble(bin -> rating.stress(mean(bin))).toArray(),
        counts);
  }

  private int[] span(IntUnaryOperator bin) {
    IntSummaryStatistics used =
        cells.keySet().stream().mapToInt(bin::applyAsInt).summaryStatistics();
    return IntStream.rangeClosed(used.getMin(), used.getMax()).toArray();
  }

  private static double mean(int bin) {
    double root = bin - MEAN_BINS / 2.0;
    return root * Math.abs(root);
  }
}
