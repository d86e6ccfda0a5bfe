package io.windhover.monitor.modes;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.numerics.modal.Shape;
import io.windhover.numerics.signal.Decimator;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The channels of one recording that can show modes. */
final class Channels {
  /** Further channels are left out, since each adds a tag to every mode. */
  private static final int MAX_CHANNELS = 64;

  /** A recording with more values is decimated first, to fit a small heap. */
  private static final int MAX_VALUES = 2_000_000;

  private static final Set<Quantity> NO_VIBRATION = EnumSet.of(Quantity.ROTATION, Quantity.PULSES);

  private final List<Signal> signals = new ArrayList<>();
  private final List<double[]> samples = new ArrayList<>();
  private final List<Double> deviations = new ArrayList<>();
  private final Measurement measurement;
  private final double rate;
  private final double highest;

  Channels(List<Signal> fit, double recordedRate, Measurement measurement) {
    this.measurement = measurement;
    List<Signal> vibrating =
        fit.stream()
            .filter(each -> !NO_VIBRATION.contains(each.quantity()))
            .limit(MAX_CHANNELS)
            .toList();
    int factor = 1 + (int) (vibrating.stream().mapToLong(Signal::length).sum() / MAX_VALUES);
    rate = recordedRate / factor;
    highest = factor == 1 ? Double.POSITIVE_INFINITY : Decimator.USABLE * rate;
    Decimator decimator = new Decimator(factor);
    for (Signal signal : vibrating) {
      double[] values = decimator.apply(signal.samples());
      double deviation = Math.sqrt(StatUtils.variance(values));
      if (deviation > 0) { // Not so for a flat line, nor for the NaN that a gap gives.
        signals.add(signal);
        samples.add(values);
        deviations.add(deviation);
      }
    }
  }

  /** Of the {@link #samples}, in Hz. */
  double rate() {
    return rate;
  }

  /** The highest frequency in Hz that decimation has left usable. */
  double highest() {
    return highest;
  }

  List<String> names() {
    return signals.stream().map(Signal::name).toList();
  }

  double[][] samples() {
    return samples.toArray(double[][]::new);
  }

  /** Factors that make shapes comparable across units and gains. */
  double[] weights() {
    return deviations.stream().mapToDouble(deviation -> 1 / deviation).toArray();
  }

  /** A real shape whose largest value is +1 within each quantity, as these differ in phase too. */
  double[] real(Shape shape) {
    double[] values = new double[signals.size()];
    for (Quantity quantity : Quantity.values()) {
      int[] group =
          IntStream.range(0, values.length)
              .filter(index -> signals.get(index).quantity() == quantity)
              .toArray();
      double[] real = shape.select(group).nearestReal();
      for (int index = 0; index < group.length; index++) {
        values[group[index]] = real[index];
      }
    }
    return values;
  }

  /**
   * How a shape on the named channels looks once it has turned clockwise by so many degrees. Empty
   * unless each has a partner of its quantity and height that senses across it.
   */
  Optional<Shape> turned(Shape shape, List<String> names, double degrees) {
    Shape turned = new Shape(new double[names.size()], new double[names.size()]);
    double turn = Math.toRadians(degrees);
    for (int own = 0; own < names.size(); own++) {
      String name = names.get(own);
      double[] angles = names.stream().mapToDouble(other -> angle(name, other)).toArray();
      OptionalInt partner =
          IntStream.range(0, angles.length)
              .filter(index -> Math.abs(Math.sin(angles[index])) > 0.5)
              .findFirst();
      if (partner.isEmpty()) {
        return Optional.empty();
      }
      int other = partner.getAsInt();
      double mine = Math.sin(angles[other] + turn) / Math.sin(angles[other]);
      double theirs = -Math.sin(turn) / Math.sin(angles[other]);
      turned.real()[own] = mine * shape.real()[own] + theirs * shape.real()[other];
      turned.imaginary()[own] = mine * shape.imaginary()[own] + theirs * shape.imaginary()[other];
    }
    return Optional.of(turned);
  }

  /** Radians from one's azimuth to the other's, or NaN if they do not measure the same thing. */
  private double angle(String from, String to) {
    Optional<Channel> first = measurement.channel(from);
    Optional<Channel> second = measurement.channel(to);
    if (first.isEmpty()
        || second.isEmpty()
        || first.get().height().isEmpty()
        || !first.get().height().equals(second.get().height())
        || quantity(from) != quantity(to)) {
      return Double.NaN;
    }
    return Math.toRadians(
        second.get().azimuth().orElse(Double.NaN) - first.get().azimuth().orElse(Double.NaN));
  }

  private Quantity quantity(String name) {
    return signals.get(names().indexOf(name)).quantity();
  }
}
