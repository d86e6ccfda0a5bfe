package io.windhover.monitor.sensors;

import io.windhover.numerics.redundancy.MissingData;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A series of matrices over the same named channels: one for each band, or for each lag. */
final class Matrices {

  private final List<String> names;
  private final double[][][] values;

  Matrices(List<String> names, double[][][] values) {
    this.names = List.copyOf(names);
    this.values = values;
  }

  /** The matrices that gave this {@link #flat()}, each times its factor. */
  static Matrices from(List<String> names, double[] flat, IntToDoubleFunction factor) {
    int size = names.size();
    double[][][] values = new double[flat.length / (size * size)][size][size];
    for (int at = 0; at < flat.length; at++) {
      int matrix = at / (size * size);
      values[matrix][at / size % size][at % size] = flat[at] * factor.applyAsDouble(matrix);
    }
    return new Matrices(names, values);
  }

  double[] flat() {
    return Stream.of(values).flatMap(Stream::of).flatMapToDouble(DoubleStream::of).toArray();
  }

  List<String> names() {
    return names;
  }

  int count() {
    return values.length;
  }

  /** Not a copy. */
  double[][] get(int matrix) {
    return values[matrix];
  }

  double variance(int matrix, int channel) {
    return values[matrix][channel][channel];
  }

  /**
   * The mean logarithm of the variances, which is the same whatever each channel's unit, up to a
   * constant.
   */
  double logLevel(int matrix) {
    return IntStream.range(0, names.size())
        .mapToDouble(channel -> Math.log(variance(matrix, channel)))
        .average()
        .orElseThrow();
  }

  /** One for each matrix; none if there are no channels. */
  List<MissingData> estimates(double ridge) {
    return names.isEmpty()
        ? List.of()
        : Stream.of(values).map(matrix -> new MissingData(matrix, ridge)).toList();
  }

  /** For each channel, the share that the others leave unexplained where they explain it best. */
  double[] leastUnexplained() {
    List<MissingData> estimates = estimates(0);
    return IntStream.range(0, names.size())
        .mapToDouble(
            channel ->
                estimates.stream().mapToDouble(each -> each.unexplained(channel)).min().orElse(1))
        .toArray();
  }

  /** Over those of its channels, in that order. */
  Matrices only(List<String> channels) {
    int[] places = channels.stream().mapToInt(names::indexOf).toArray();
    double[][][] part = new double[values.length][places.length][places.length];
    for (int matrix = 0; matrix < values.length; matrix++) {
      for (int row = 0; row < places.length; row++) {
        for (int column = 0; column < places.length; column++) {
          part[matrix][row][column] = values[matrix][places[row]][places[column]];
        }
      }
    }
    return new Matrices(channels, part);
  }
}
