package io.windhover.monitor.sensors;

import io.windhover.api.internal.Flaw;
import io.windhover.api.monitor.Data;
import io.windhover.api.turbine.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What one recording says about each channel. The checks go from the plainest to the finest, and a
 * channel that fails one is kept from misleading the next.
 */
final class Diagnosis {

  /** Noise adds a little wander of its own, so beside it a drift must be this clear. */
  private static final double CLEAR_DRIFT = 2;

  private static final Finding SILENT =
      new Finding(Fault.DEAD, "holds only noise while the others vibrate");

  private final Observation observation;
  private final Measurement measurement;
  private final double tolerance;
  private final Map<String, Finding> findings = new TreeMap<>();
  private final Map<String, Double> indices = new TreeMap<>();
  private final Set<String> compared = new TreeSet<>();
  private Optional<Reconstruction> reconstruction = Optional.empty();

  /** Runs the checks that need no learning. */
  Diagnosis(
      Observation observation, Map<String, Flaw> flaws, Measurement measurement, double tolerance) {
    this.observation = observation;
    this.measurement = measurement;
    this.tolerance = tolerance;
    flaws.forEach(
        (name, flaw) -> findings.put(name, new Finding(Fault.of(flaw.kind()), flaw.text())));
    new SilenceCheck(observation, observation.names())
        .white(measurement)
        .forEach(name -> findings.put(name, SILENT));
  }

  /** Compares the channels with each other; {@code standing} are those known to be faulty. */
  void compare(Pool reference, Set<String> standing) {
    Healthy healthy = reference.healthy();

    new SilenceCheck(observation, well(healthy))
        .fallenSilent(healthy)
        .forEach(name -> findings.put(name, SILENT));
    Sifting sifting = sift(healthy, standing);
    Optional<Swap> swap =
        Swap.find(new Agreement(observation, healthy, well(healthy), tolerance), sifting.odd());
    if (swap.isPresent()) {
      sifting.note(indices);
      findings.put(swap.get().first(), swappedWith(swap.get().second()));
      findings.put(swap.get().second(), swappedWith(swap.get().first()));
      indices.keySet().removeIf(name -> !finding(name).isFault());
      sifting = sift(healthy, standing);
    }
    sifting.note(indices);
    compared.addAll(sifting.compared());
    List<String> trusted = new ArrayList<>(well(healthy));
    trusted.removeAll(sifting.odd());
    if (!trusted.isEmpty() && trusted.size() < healthy.names().size()) {
      reconstruction = Optional.of(new Reconstruction(observation, reference, trusted));
    }
    for (String name : sifting.odd()) {
      findings.put(name, sifting.name(name, reconstruction.map(rebuilt -> rebuilt.match(name))));
    }
  }

  /** Checks each channel's zero against those learned. */
  void checkZeros(Data zeros) {
    List<String> channels =
        observation.names().stream()
            .filter(name -> !finding(name).isFault() || finding(name).fault() == Fault.NOISE)
            .toList();
    OffsetCheck check = new OffsetCheck(observation, channels, zeros);
    for (int channel = 0; channel < check.channels().size(); channel++) {
      String name = check.channels().get(channel);
      double drift = check.drift(channel) / tolerance;
      double bias = check.bias(channel) / tolerance;
      indices.merge(name, Math.max(drift, bias), Math::max);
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

  /** The learned channels with no finding so far. */
  private List<String> well(Healthy healthy) {
    return observation.names().stream()
        .filter(name -> healthy.names().contains(name) && !finding(name).isFault())
        .toList();
  }

  private Sifting sift(Healthy healthy, Set<String> standing) {
    List<String> channels = well(healthy);
    Map<String, Double> noise = NoiseCheck.indices(observation, healthy, channels, tolerance);
    List<String> quiet =
        channels.stream().filter(name -> noise.getOrDefault(name, 0.0) <= 1).toList();
    Isolation isolation =
        Isolation.of(new Agreement(observation, healthy, quiet, tolerance), standing);
    return new Sifting(
        noise, isolation.excusing(name -> Bending.explains(name, isolation.scores(), measurement)));
  }

  private static Finding swappedWith(String other) {
    return new Finding(Fault.SWAPPED, "has changed places with " + other);
  }
}
