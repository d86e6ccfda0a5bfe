package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Screening;
import io.windhover.api.turbine.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What one recording says about each channel. The checks go from the plainest to the finest, and a
 * channel that fails one is kept from misleading the next.
 */
final class Diagnosis {

  /** A gain raises a channel's noise too, which shows from about this factor on. */
  private static final double LOUD = 1.4;

  /** Added noise leaves the signal whole. With less than this share of it, the fault is another. */
  private static final double FAINT = 0.6;

  /** Noise adds a little wander of its own, so beside it a drift must be this clear. */
  private static final double CLEAR_DRIFT = 2;

  private static final Finding ASTRAY =
      new Finding(Fault.MOUNTING, "no longer moves as the other channels imply");
  private static final Finding SILENT =
      new Finding(Fault.DEAD, "holds only noise while the others vibrate");

  private final Observation observation;
  private final double tolerance;
  private final Map<String, Finding> findings = new TreeMap<>();
  private final Map<String, Double> indices = new TreeMap<>();
  private final Set<String> compared = new TreeSet<>();
  private Optional<Reconstruction> reconstruction = Optional.empty();

  /** Runs the checks that need no learning. */
  Diagnosis(
      Observation observation,
      Map<String, Screening.Flaw> flaws,
      Measurement measurement,
      double tolerance) {
    this.observation = observation;
    this.tolerance = tolerance;
    flaws.forEach(
        (name, flaw) -> findings.put(name, new Finding(Fault.of(flaw.kind()), flaw.text())));
    if (!observation.names().isEmpty()) {
      new SilenceCheck(observation, observation.names())
          .white(measurement)
          .forEach(name -> findings.put(name, SILENT));
    }
  }

  /** Compares the channels with each other; {@code standing} are those known to be faulty. */
  void compare(Pool reference, Set<String> standing) {
    Matrices healthy = reference.bands();
    List<String> rest = new ArrayList<>(well());
    rest.retainAll(reference.channels());
    if (rest.isEmpty()) {
      return;
    }
    List<String> silent = new SilenceCheck(observation, List.copyOf(rest)).fallenSilent(healthy);
    silent.forEach(name -> findings.put(name, SILENT));
    rest.removeAll(silent);
    Map<String, Double> noise = NoiseCheck.indices(observation, healthy, rest, tolerance);
    noise.forEach(this::note);
    List<String> noisy = rest.stream().filter(name -> noise.getOrDefault(name, 0.0) > 1).toList();
    rest.removeAll(noisy);
    Isolation isolation =
        Isolation.of(new Agreement(observation, healthy, rest, tolerance), standing);
    isolation
        .scores()
        .forEach(
            (name, score) -> {
              if (score.bands() > 0) {
                compared.add(name);
                note(name, score.index());
              }
            });
    rest.removeAll(isolation.faulty());
    if (!rest.isEmpty() && !rest.containsAll(reference.channels())) {
      reconstruction = Optional.of(new Reconstruction(observation, reference, rest));
    }
    List<String> odd = Stream.concat(noisy.stream(), isolation.faulty().stream()).toList();
    noisy.forEach(name -> findings.put(name, nameNoisy(name, odd)));
    isolation.faulty().forEach(name -> findings.put(name, nameDisagreeing(name, odd, isolation)));
  }

  /** Checks each channel's zero against those learned. */
  void checkZeros(Data zeros) {
    OffsetCheck check =
        new OffsetCheck(
            observation,
            observation.names().stream()
                .filter(name -> !finding(name).isFault() || finding(name).fault() == Fault.NOISE)
                .toList(),
            zeros);
    for (int channel = 0; channel < check.channels().size(); channel++) {
      String name = check.channels().get(channel);
      double drift = check.drift(channel) / tolerance;
      double bias = check.bias(channel) / tolerance;
      note(name, Math.max(drift, bias));
      if (drift > (finding(name).isFault() ? CLEAR_DRIFT : 1)) {
        findings.put(name, check.drifting(channel));
      } else if (bias > 1) {
        findings.putIfAbsent(name, check.shifted(channel));
      }
    }
  }

  Finding finding(String channel) {
    return findings.getOrDefault(channel, Finding.NONE);
  }

  /** The worst of its checks over the limit; NaN if none that has a limit was made. */
  double index(String channel) {
    return indices.getOrDefault(channel, Double.NaN);
  }

  /** Whether other channels could vouch for its gain and sign. */
  boolean wasCompared(String channel) {
    return compared.contains(channel);
  }

  /** Present if a learned channel is out, and another is not. */
  Optional<Reconstruction> reconstruction() {
    return reconstruction;
  }

  private List<String> well() {
    return observation.names().stream().filter(name -> !finding(name).isFault()).toList();
  }

  private void note(String channel, double index) {
    indices.merge(channel, index, Math::max);
  }

  private Finding nameNoisy(String name, List<String> odd) {
    return reconstruction
        .flatMap(
            rebuilt ->
                rebuilt
                    .swap(name, odd)
                    .or(
                        () ->
                            rebuilt
                                .rescaling(name)
                                .filter(any -> Math.abs(rebuilt.factor(name)) > LOUD))
                    .or(() -> Optional.of(ASTRAY).filter(any -> rebuilt.factor(name) < FAINT)))
        .orElse(
            new Finding(
                Fault.NOISE, "has much more noise than it had, which no other channel shares"));
  }

  private Finding nameDisagreeing(String name, List<String> odd, Isolation isolation) {
    boolean evenly = Objects.requireNonNull(isolation.scores().get(name)).gain() > 1;
    if (isolation.doubtful()) {
      List<String> others =
          isolation.faulty().stream().filter(other -> !other.equals(name)).toList();
      return new Finding(
          evenly ? Fault.GAIN : Fault.POLARITY,
          "disagrees with other channels, which are too few to tell whether the fault is here or on "
              + String.join(" or ", others));
    }
    return reconstruction
        .flatMap(
            rebuilt ->
                rebuilt
                    .swap(name, odd)
                    .or(() -> evenly ? Optional.of(rebuilt.scaled(name)) : rebuilt.rescaling(name)))
        .orElse(ASTRAY);
  }
}
