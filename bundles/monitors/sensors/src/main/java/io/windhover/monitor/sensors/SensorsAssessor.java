package io.windhover.monitor.sensors;

import io.windhover.api.internal.Flaw;
import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The way of one recording through the monitor: it is checked, reported on, and perhaps learned.
 */
record SensorsAssessor(Measurement measurement, SensorSettings settings) implements Assessor {

  private static final String WATCHES = "watches";
  private static final String ZEROS = "zeros";

  @Override
  public void assess(Input input, Result result) {
    Recording recording = input.recording();
    List<Signal> signals =
        recording.signals().stream()
            .filter(signal -> Observation.vibrates(signal.quantity()))
            .sorted(Comparator.comparing(Signal::name))
            .toList();
    Setup found = new Setup(recording.rate(), recording.length(), signals.size());
    Optional<Baseline> kept =
        Baseline.in(input.learnedState())
            .map(saved -> saved.meeting(found))
            .filter(saved -> !saved.isOutlasted());
    Baseline baseline = kept.orElseGet(() -> Baseline.begin(found));
    Data state = kept.isPresent() ? input.state() : Data.EMPTY;

    Optional<String> obstacle = obstacle(input, found, baseline);
    Map<String, Flaw> flaws = Flaw.in(input);
    List<Signal> usable =
        signals.stream()
            .filter(signal -> obstacle.isEmpty() && !flaws.containsKey(signal.name()))
            .toList();
    Observation observation = new Observation(usable, baseline.setup());
    Diagnosis diagnosis = diagnose(observation, flaws, baseline, state);

    Report report = new Report(measurement, settings, baseline, diagnosis, obstacle);
    boolean screened = input.sharedBy(Screening.MONITOR).isPresent();
    List<String> suspects = new ArrayList<>();
    Data watches = Data.EMPTY;
    for (Signal signal : signals) {
      String name = signal.name();
      Watch before = Watch.in(state.dataOrEmpty(WATCHES), name);
      Watch watch =
          screened
              ? before.after(
                  diagnosis.finding(name), diagnosis.wasCompared(name), settings.persistence())
              : before;
      watches = watches.with(name, watch.toData());
      if (screened || watch.isSuspect()) {
        report.channel(name, watch, result);
      } else {
        report.unchecked(name, result);
      }
      if (watch.isSuspect()) {
        suspects.add(name);
      }
    }
    input.state().dataOrEmpty(WATCHES).names().stream()
        .filter(name -> recording.signal(name).isEmpty())
        .forEach(name -> report.absent(name, result));
    new SensorPlots(ChannelTags.prefix(measurement), recording, observation)
        .draw(baseline, diagnosis, suspects, result);

    List<String> well =
        observation.names().stream().filter(name -> !suspects.contains(name)).toList();
    boolean learns = !baseline.complete() && obstacle.isEmpty();
    Baseline next = learns ? baseline.learning(observation, well, settings.planned()) : baseline;
    Data zeros = zeros(state.dataOrEmpty(ZEROS), observation, well, learns);
    for (Signal signal : recording.signals()) {
      zeros = Observation.keepsItsZero(signal.quantity()) ? zeros : zeros.without(signal.name());
      if (signal.quantity() == Quantity.TEMPERATURE) {
        suspects.add(signal.name()); // It is well, but of no use to those who analyse vibration.
      }
    }
    result
        .share(Screening.suspecting(suspects))
        .save(next.state().with(WATCHES, watches).with(ZEROS, zeros));
  }

  /** Why only the plain checks are possible. */
  private static Optional<String> obstacle(Input input, Setup found, Baseline baseline) {
    if (input.sharedBy(Screening.MONITOR).isEmpty()) {
      return Optional.of("the screening monitor gave no result");
    }
    if (baseline.unlike() > 0) {
      return Optional.of(
          "the recording's rate or length is unlike those learned. If that lasts, learning begins again");
    }
    return found.obstacle();
  }

  private Diagnosis diagnose(
      Observation observation, Map<String, Flaw> flaws, Baseline baseline, Data state) {
    Diagnosis diagnosis = new Diagnosis(observation, flaws, measurement, settings.tolerance());
    Data watches = state.dataOrEmpty(WATCHES);
    Set<String> standing =
        watches.names().stream()
            .filter(name -> Watch.in(watches, name).run().status().isAlarming())
            .collect(Collectors.toSet());
    baseline.reference().ifPresent(reference -> diagnosis.compare(reference, standing));
    if (baseline.complete()) {
      diagnosis.checkZeros(state.dataOrEmpty(ZEROS));
    }
    return diagnosis;
  }

  private static Data zeros(
      Data before, Observation observation, List<String> well, boolean learns) {
    Data zeros = before;
    for (String name : observation.names()) {
      Trend trend = observation.trend(name);
      Zero zero = Zero.in(before, name).noting(trend);
      if (well.contains(name)) {
        zero = learns ? zero.learning(trend) : zero.following(trend);
      }
      zeros = learns || before.has(name) ? zeros.with(name, zero.toData()) : zeros;
    }
    return zeros;
  }
}
