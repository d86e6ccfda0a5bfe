package io.windhover.monitor.nodes;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Condition;
import io.windhover.numerics.decrement.Decomposition;
import io.windhover.numerics.decrement.Resonance;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.hipparchus.stat.StatUtils;

/**
 * Finds the modes in each recording's signatures, and says where their shapes have changed.
 *
 * @param column empty if the sensors allow no hint of place
 * @param learning so many first recordings are healthy
 */
record NodesAssessor(
    NodeSettings settings, Optional<Column> column, int learning, NodeTags tags, NodePlots plots)
    implements Assessor {

  private static final String SEEN = "seen";

  @Override
  public void assess(Input input, Result result) {
    Numbering numbering = Numbering.in(input.state());
    for (int number = 1; number <= numbering.frequencies().length; number++) {
      result.unknown(tags.frequency(number)).unknown(tags.damping(number));
    }
    List<Resonance> modes = List.of();
    List<String> names = List.of();
    try {
      Observation observation = observe(input);
      Decomposition found =
          Decomposition.of(observation.signatures(), observation.highest(), rotor(input));
      Numbering.Step step = numbering.number(found.modes());
      publish(found, step.modes(), result);
      plots.of(observation, found, step.modes()).forEach(result::plot);
      numbering = step.next();
      modes = found.modes();
      names = observation.names();
    } catch (Observation.UnfitException e) {
      result.unknown(tags.count()).set(tags.reason(), String.valueOf(e.getMessage()));
      plots.blank().forEach(result::plot);
    }
    // Learning again forgets the healthy shapes, but a mode keeps its number.
    Data state = numbering.into(Data.EMPTY);
    result.save(
        column.isEmpty()
            ? state
            : state.withAll(hint(input.learnedState(), column.get(), modes, names, result)));
  }

  private Observation observe(Input input) throws Observation.UnfitException {
    return settings.averaged().isPresent()
        ? Observation.ofReady(input.recording(), settings)
        : Observation.ofRaw(input.recording(), Screening.of(input), settings);
  }

  /** In turns per second. */
  private static OptionalDouble rotor(Input input) {
    return input.recording().conditions().get(Condition.ROTOR_SPEED).stream()
        .map(rpm -> Math.abs(rpm) / 60)
        .filter(turns -> turns > 0)
        .findFirst();
  }

  private void publish(Decomposition found, Map<Integer, Resonance> numbered, Result result) {
    numbered.forEach(
        (number, mode) ->
            result
                .set(tags.frequency(number), mode.frequency())
                .set(tags.damping(number), 100 * mode.damping()));
    String reason =
        found.modes().isEmpty()
            ? "no mode stands out of the noise"
            : "found modes at " + hertz(found.modes());
    result
        .set(tags.count(), found.modes().size())
        .set(
            tags.reason(),
            found.lines().isEmpty()
                ? reason
                : reason + "; left out forced lines at " + hertz(found.lines()));
  }

  private static String hertz(List<Resonance> peaks) {
    return peaks.stream()
        .limit(Numbering.MAX_MODES)
        .map(peak -> String.format(Locale.ROOT, "%.3f", peak.frequency()))
        .collect(Collectors.joining(", ", "", " Hz"));
  }

  /** Publishes the hint, and gives what is to be kept for the next. */
  private Data hint(
      Data state, Column sensors, List<Resonance> modes, List<String> names, Result result) {
    Optional<Hints> saved = Hints.in(state, sensors);
    long seen = saved.isPresent() ? state.count(SEEN) : 0;
    boolean learns = seen < learning;
    Hints hints = saved.orElse(new Hints(sensors, List.of())).next(modes, names, learns);
    boolean told = !learns && hints.isHeard();
    double height = told ? hints.height().orElse(Double.NaN) : Double.NaN;
    for (ShapeIndex index : ShapeIndex.values()) {
      result.set(tags.index(index), told ? StatUtils.max(hints.of(index)) : Double.NaN);
    }
    String words;
    if (learns) {
      words = "learning the healthy shapes: recording " + (seen + 1) + " of " + learning;
    } else if (!told) {
      words = "no mode that was learned well has been found of late";
    } else if (Double.isNaN(height)) {
      words = "the shapes point at no place";
    } else {
      words =
          String.format(
              Locale.ROOT,
              "the shapes have changed most near %.1f m; a sensor's changed gain looks the same",
              height);
    }
    result.set(tags.hint(), words).set(tags.height(), height).plot(plots.places(hints, told));
    // Learning stays over even if the setting is raised, since the structure may have changed.
    return hints.into(Data.EMPTY).with(SEEN, seen < learning - 1L ? seen + 1 : Long.MAX_VALUE);
  }
}
