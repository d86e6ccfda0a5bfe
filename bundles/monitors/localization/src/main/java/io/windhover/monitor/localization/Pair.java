package io.windhover.monitor.localization;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** A measured mode, and the modes of the model that stand for it. */
record Pair(HealthyMode measured, ModeGroup group) {

  /** An untuned model may be this far off in the logarithm of a frequency, and in shape. */
  private static final double FARTHEST = 0.4;

  private static final double LEAST_MAC = 0.8;

  /** Errors in frequency and in MAC that count alike. */
  private static final double USUAL_ERROR = 0.1;

  private static final double USUAL_UNLIKENESS = 0.03;

  /** The best pairs first, until each group is full. Modes of the blades stay without a pair. */
  static List<Pair> between(List<HealthyMode> measured, List<ModeGroup> groups) {
    List<Pair> possible =
        measured.stream()
            .flatMap(mode -> groups.stream().map(group -> new Pair(mode, group)))
            .filter(pair -> pair.mac() > LEAST_MAC && Math.abs(pair.error()) < FARTHEST)
            .sorted(Comparator.comparingDouble(Pair::cost))
            .toList();
    List<Pair> pairs = new ArrayList<>();
    for (Pair pair : possible) {
      boolean taken = pairs.stream().anyMatch(other -> other.number() == pair.number());
      long members = pairs.stream().filter(other -> other.group.equals(pair.group)).count();
      if (!taken && members < pair.group.size()) {
        pairs.add(pair);
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> pair.measured.frequency()));
    return pairs;
  }

  int number() {
    return measured.number();
  }

  /** The modal assurance criterion between the measured shapes and the nearest mixes. */
  double mac() {
    double left = 0;
    double whole = 0;
    for (RealVector shape : measured.shapes()) {
      left += Math.pow(group.remainder(shape).getNorm(), 2);
      whole += shape.dotProduct(shape);
    }
    return 1 - left / whole;
  }

  /** The logarithm of the measured frequency over the model's. */
  double error() {
    return Math.log(measured.frequency()) - inMix(group.levels());
  }

  /** The mean of {@code c' form c} over the measured mixes. */
  double inMix(RealMatrix form) {
    double sum = 0;
    double weight = 0;
    for (RealVector shape : measured.shapes()) {
      RealVector mix = group.mix(shape);
      sum += mix.dotProduct(form.operate(mix));
      weight += mix.dotProduct(mix);
    }
    return sum / weight;
  }

  /** 0 for a perfect fit, and about 1 for what an untuned model gives. */
  double cost() {
    return Math.pow(error() / USUAL_ERROR, 2) + (1 - mac()) / USUAL_UNLIKENESS;
  }
}
