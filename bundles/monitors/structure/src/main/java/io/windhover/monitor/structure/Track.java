package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One indicator from stored signatures to deviations. It works each of them out only once. */
final class Track {

  private final Features features;
  private final Detector detector;
  private final Map<Data, Sample> samples = new HashMap<>();
  private final Map<Data, Optional<Deviation>> deviations = new HashMap<>();
  private List<List<Data>> spells = List.of();
  private Expectation expectation;

  Track(Features features, Method method, View view, List<Signature> learned) {
    this.features = features;
    detector =
        new Detector(
            method,
            view.conditions(),
            learned.stream().map(features::of).toList(),
            features.quickening());
    expectation = detector.asLearned();
  }

  Detector detector() {
    return detector;
  }

  /** Takes in the spells added during service, and forgets what is neither in them nor recent. */
  void update(List<List<Data>> added, List<Data> recent) {
    Set<Data> needed = new HashSet<>(recent);
    deviations.keySet().retainAll(needed);
    if (!added.equals(spells)) {
      spells = added;
      added.forEach(needed::addAll);
      samples.keySet().retainAll(needed);
      deviations.clear();
      expectation =
          detector.expectation(
              added.stream()
                  .map(
                      spell ->
                          spell.stream()
                              .map(each -> samples.computeIfAbsent(each, this::sample))
                              .toList())
                  .toList());
    }
  }

  Optional<Deviation> deviation(Data signature) {
    return deviations.computeIfAbsent(
        signature, key -> detector.deviation(sample(key), expectation));
  }

  private Sample sample(Data signature) {
    return features.of(Signature.from(signature));
  }
}
