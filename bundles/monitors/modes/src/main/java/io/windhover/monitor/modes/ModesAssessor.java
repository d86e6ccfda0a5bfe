package io.windhover.monitor.modes;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Measurement;
import io.windhover.numerics.modal.Method;
import io.windhover.numerics.modal.ModalAnalysis;
import io.windhover.numerics.modal.ModalAnalysis.Findings;
import io.windhover.numerics.modal.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * Identifies, tracks and publishes the modes of one measurement.
 *
 * @param minFrequency in Hz
 * @param maxFrequency in Hz
 * @param learning so many first recordings are healthy
 */
record ModesAssessor(
    Method method,
    double minFrequency,
    double maxFrequency,
    int learning,
    Measurement measurement,
    ModeTags tags)
    implements Assessor {

  /**
   * The entry that counts recordings, skipped ones too. Once learning is over it holds the greatest
   * count, so that a raised setting does not learn from a structure that may have changed.
   */
  private static final String SEEN = "seen";

  @Override
  public void assess(Input input, Result result) {
    // Learning again forgets laws and trends, but a mode keeps its number.
    Data kept = input.relearns() ? Tracker.from(input.state()).toData() : input.state();
    if (input.relearns()) {
      tags.forgetNormalised(input.state(), result);
    }
    long seen = kept.has(SEEN) ? kept.count(SEEN) : 0;
    Data state = kept.with(SEEN, seen < learning - 1L ? seen + 1 : Long.MAX_VALUE);
    result.save(state);
    Screening screening = Screening.of(input);
    if (!screening.accepted()) {
      return;
    }
    Recording recording = input.recording();
    Channels channels =
        new Channels(screening.fitSignals(recording), recording.rate(), measurement);
    ModalAnalysis analysis = new ModalAnalysis(method, Math.min(maxFrequency, channels.highest()));
    Tracker before = Tracker.from(state);
    tags.forget(before, result);
    tags.forgetNormalised(state, result);
    Optional<String> obstacle = obstacle(analysis, channels);
    if (obstacle.isPresent()) {
      result.unknown(tags.count()).set(tags.reason(), obstacle.get());
      ModePlots.blank(tags.prefix()).forEach(result::plot);
      return;
    }

    double rpm = Math.abs(recording.conditions().get(Condition.ROTOR_SPEED).orElse(0));
    OptionalDouble rotor = rpm > 0 ? OptionalDouble.of(rpm / 60) : OptionalDouble.empty();
    Findings findings = analysis.of(channels.samples(), channels.rate(), rotor);
    List<Mode> modes =
        findings.modes().stream().filter(mode -> mode.frequency() >= minFrequency).toList();
    double yaw = recording.conditions().get(Condition.YAW).orElse(Double.NaN);
    Tracker.Step step = before.next(modes, channels, yaw);

    step.numbered().forEach((number, sighting) -> tags.set(number, sighting, channels, result));
    if (step.tracker().isSettled() && rotor.isPresent()) {
      state = new ConditionPlots(tags.prefix(), step.numbered()).campbell(state, rpm, result);
    }
    result
        .set(tags.count(), step.numbered().size())
        .set(tags.settled(), step.tracker().isSettled())
        .set(tags.reason(), summary(step, modes.size(), findings.harmonics()))
        .save(
            normalise(step, recording, seen < learning, state, result)
                .withAll(step.tracker().toData()))
        .share(shared(step, channels));
    ModePlots plots = new ModePlots(tags.prefix(), channels, step.numbered());
    result
        .plot(plots.stabilisation(findings, analysis.highest(channels.rate())))
        .plot(plots.shapes(measurement));
  }

  /** The state with each mode's history moved on. It begins once the numbers are final. */
  private Data normalise(
      Tracker.Step step, Recording recording, boolean healthy, Data state, Result result) {
    double celsius = recording.conditions().get(Condition.TEMPERATURE).orElse(Double.NaN);
    if (!step.tracker().isSettled() || Double.isNaN(celsius)) {
      return state;
    }
    Data next = state;
    for (Map.Entry<Integer, Sighting> found : step.numbered().entrySet()) {
      double frequency = found.getValue().mode().frequency();
      History history =
          History.in(state, found.getKey()).with(recording.time(), celsius, frequency, healthy);
      double normalised = Math.exp(history.law().normalised(Math.log(frequency), celsius));
      tags.setNormalised(found.getKey(), normalised, history, result);
      next = history.into(next, found.getKey());
    }
    return new ConditionPlots(tags.prefix(), step.numbered()).temperature(next, celsius, result);
  }

  private static Data shared(Tracker.Step step, Channels channels) {
    List<Data> modes = new ArrayList<>();
    step.numbered()
        .forEach(
            (number, sighting) ->
                modes.add(
                    Data.EMPTY
                        .with("number", number)
                        .with("frequency", sighting.mode().frequency())
                        .with("shape", sighting.shape())));
    return Data.EMPTY
        .with("settled", step.tracker().isSettled())
        .withTexts("channels", channels.names())
        .withList("modes", modes);
  }

  private static Optional<String> obstacle(ModalAnalysis analysis, Channels channels) {
    if (channels.names().isEmpty()) {
      return Optional.of("no channel is fit, free of gaps and moving");
    }
    long needed = analysis.minSamples(channels.rate());
    int length = channels.samples()[0].length;
    return length >= needed
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "the recording is too short: it lasts %.2f s, and modes need at least %.2f s",
                length / channels.rate(),
                needed / channels.rate()));
  }

  private static String summary(Tracker.Step step, int found, List<Double> harmonics) {
    int numbered = step.numbered().size();
    int tracked = step.tracker().numbered().size();
    String summary =
        found + tracked == 0
            ? "no mode stands out of the noise; a longer recording may show some"
            : "found " + numbered + " of " + tracked + " tracked modes";
    if (found > numbered) {
      summary += ", and " + (found - numbered) + " without a number";
    }
    return harmonics.isEmpty()
        ? summary
        : harmonics.stream()
            .map(frequency -> String.format(Locale.ROOT, "%.2f", frequency))
            .distinct()
            .collect(Collectors.joining(", ", summary + "; left out forced lines at ", " Hz"));
  }
}
