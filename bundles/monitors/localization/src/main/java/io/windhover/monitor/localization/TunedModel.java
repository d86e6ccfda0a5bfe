package io.windhover.monitor.localization;

import io.windhover.api.monitor.Data;
import io.windhover.mechanics.LinearModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The model, tuned to the healthy modes. Rotor and nacelle are not round, so a beam is tuned twice:
 * to the lower mode of each pair, and to the higher.
 *
 * @param planes each with the modes that it stands for; none if the model does not fit at all
 * @param measured how many modes there were to fit
 */
record TunedModel(SensedModel sensed, List<Tuning> planes, int measured) {

  /** A mode that the tuned model misses by more than this is not one of the model's. */
  private static final double FARTHEST = 0.1;

  private static final double LEAST_MAC = 0.9;

  /** The model is rough if it misses a mode by more than this. */
  private static final double ROUGH_ERROR = 0.03;

  private static final double ROUGH_MAC = 0.98;

  static TunedModel of(SensedModel described, List<Observation> healthy) {
    List<String> channels = Evidence.usualChannels(described.channels(), healthy);
    if (channels.isEmpty()) {
      return new TunedModel(described, List.of(), 0);
    }
    SensedModel sensed = described.on(channels);
    List<HealthyMode> modes = HealthyMode.among(healthy, channels);
    Tuning common = Tuning.of(sensed, modes);
    List<Pair> pairs =
        common.pairs().stream()
            .filter(pair -> Math.abs(pair.error()) < FARTHEST && pair.mac() > LEAST_MAC)
            .toList();
    List<HealthyMode> lower = new ArrayList<>();
    List<HealthyMode> higher = new ArrayList<>();
    for (Pair pair : pairs) {
      List<Pair> twins =
          pairs.stream().filter(other -> other.group().equals(pair.group())).toList();
      if (!sensed.isBeam() || pair.number() == twins.get(0).number()) {
        lower.add(pair.measured());
      }
      if (sensed.isBeam() && pair.number() == twins.get(twins.size() - 1).number()) {
        higher.add(pair.measured());
      }
    }
    // A mode without a twin tunes both planes, but is evidence in the first only.
    Tuning second = Tuning.from(common.factors(), sensed, higher);
    List<Pair> own =
        second.pairs().stream().filter(pair -> !lower.contains(pair.measured())).toList();
    return new TunedModel(
        sensed,
        Stream.of(Tuning.from(common.factors(), sensed, lower), new Tuning(second.factors(), own))
            .filter(plane -> !plane.pairs().isEmpty())
            .toList(),
        modes.size());
  }

  List<Pair> pairs() {
    return planes.stream().flatMap(plane -> plane.pairs().stream()).toList();
  }

  /** The greatest relative error in a frequency; NaN without pairs. */
  double worstError() {
    return pairs().stream().mapToDouble(pair -> Math.abs(pair.error())).max().orElse(Double.NaN);
  }

  /** NaN without pairs. */
  double worstMac() {
    return pairs().stream().mapToDouble(Pair::mac).min().orElse(Double.NaN);
  }

  boolean isRough() {
    return worstError() > ROUGH_ERROR || worstMac() < ROUGH_MAC;
  }

  /** The {@link #factor} of each part by its name, under "stiffnesses" and "masses". */
  Data factors() {
    LinearModel model = sensed.model();
    Data stiffnesses = Data.EMPTY;
    Data masses = Data.EMPTY;
    for (int part = 0; part < model.parts(); part++) {
      if (model.isMass(part)) {
        masses = masses.with(model.part(part).name(), factor(part));
      } else {
        stiffnesses = stiffnesses.with(model.part(part).name(), factor(part));
      }
    }
    return Data.EMPTY.with("stiffnesses", stiffnesses).with("masses", masses);
  }

  /** The tuned size of a part over its described one. */
  double factor(int part) {
    return planes.stream().mapToDouble(plane -> plane.factors()[part]).average().orElse(1);
  }
}
