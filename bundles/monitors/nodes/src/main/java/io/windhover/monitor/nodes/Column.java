package io.windhover.monitor.nodes;

import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import io.windhover.numerics.linear.Vectors;
import io.windhover.numerics.modal.Shape;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The sensors of one quantity that stand above each other, in one direction or several.
 *
 * @param heights in metres above the foot, rising
 * @param lines for each direction, the channel at each height
 */
record Column(double[] heights, List<List<String>> lines) {

  private static final int MIN_HEIGHTS = 3;
  private static final Set<Quantity> MOTION =
      Set.of(Quantity.ACCELERATION, Quantity.VELOCITY, Quantity.DISPLACEMENT, Quantity.UNSPECIFIED);

  /** The tallest line of motion sensors, with those that have the same heights. */
  static Optional<Column> of(Measurement measurement) {
    Map<List<Object>, SortedMap<Double, String>> lines = new LinkedHashMap<>();
    for (Channel channel : measurement.channels()) {
      Quantity quantity = channel.unit().map(Unit::quantity).orElse(Quantity.UNSPECIFIED);
      if (MOTION.contains(quantity) && channel.height().orElse(0) > 0) {
        lines
            .computeIfAbsent(List.of(quantity, channel.azimuth()), key -> new TreeMap<>())
            .putIfAbsent(channel.height().getAsDouble(), channel.name());
      }
    }
    return lines.entrySet().stream()
        .max(Comparator.comparingInt(line -> line.getValue().size()))
        .filter(tallest -> tallest.getValue().size() >= MIN_HEIGHTS)
        .map(
            tallest ->
                new Column(
                    tallest.getValue().keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                    lines.entrySet().stream()
                        .filter(line -> line.getKey().get(0).equals(tallest.getKey().get(0)))
                        .filter(
                            line -> line.getValue().keySet().equals(tallest.getValue().keySet()))
                        .map(line -> List.copyOf(line.getValue().values()))
                        .toList()));
  }

  /**
   * A mode's displacement at each height, in whichever direction it moves, with a length of 1.
   * Empty if no line has all its channels among those named.
   */
  Optional<double[]> profile(Shape shape, List<String> names) {
    int[] channels =
        lines.stream()
            .filter(names::containsAll)
            .flatMap(List::stream)
            .mapToInt(names::indexOf)
            .toArray();
    if (channels.length == 0) {
      return Optional.empty();
    }
    double[] real = shape.select(channels).nearestReal();
    List<double[]> parts =
        IntStream.iterate(0, from -> from < real.length, from -> from + heights.length)
            .mapToObj(from -> Arrays.copyOfRange(real, from, from + heights.length))
            .toList();
    double[] strongest =
        Collections.max(parts, Comparator.comparingDouble(part -> Vectors.dot(part, part)));
    double[] sum = new double[heights.length];
    parts.forEach(part -> Vectors.addTo(sum, Vectors.dot(part, strongest), part));
    double norm = Math.sqrt(Vectors.dot(sum, sum));
    return Optional.of(Arrays.stream(sum).map(value -> value / norm).toArray())
        .filter(profile -> norm > 0);
  }
}
