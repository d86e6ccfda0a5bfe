package io.windhover.numerics.trend;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A series over any span of time in at most {@link #CAPACITY} points. Neighbours are merged where
 * that blurs least for their age, so the recent past stays sharp. Immutable.
 */
public final class History {

  public static final int CAPACITY = 32;
  public static final History EMPTY = new History(List.of());

  /** The means of so many values and of their times. */
  record Point(double time, double value, double count) {

    Point merged(Point other) {
      double share = other.count / (count + other.count);
      return new Point(
          time + share * (other.time - time),
          value + share * (other.value - value),
          count + other.count);
    }
  }

  private final List<Point> points;

  private History(List<Point> points) {
    this.points = List.copyOf(points);
  }

  /** What {@link #toArray} gave. */
  public static History of(double[] array) {
    return new History(
        IntStream.range(0, array.length / 3)
            .mapToObj(at -> new Point(array[3 * at], array[3 * at + 1], array[3 * at + 2]))
            .toList());
  }

  public double[] toArray() {
    return points.stream()
        .flatMapToDouble(point -> DoubleStream.of(point.time, point.value, point.count))
        .toArray();
  }

  /** With one more value. Points that are not earlier go, since a clock has been set back. */
  public History plus(double time, double value) {
    List<Point> next = new ArrayList<>(points);
    next.removeIf(point -> point.time >= time);
    next.add(new Point(time, value, 1));
    if (next.size() > CAPACITY) {
      int cheapest = 0;
      double least = Double.POSITIVE_INFINITY;
      double later = 1;
      for (int first = next.size() - 3; first >= 0; first--) {
        double blur = (next.get(first).count + next.get(first + 1).count) / later;
        if (blur <= least) {
          least = blur;
          cheapest = first;
        }
        later += next.get(first + 1).count;
      }
      next.set(cheapest, next.get(cheapest).merged(next.remove(cheapest + 1)));
    }
    return new History(next);
  }

  List<Point> points() {
    return points;
  }
}
