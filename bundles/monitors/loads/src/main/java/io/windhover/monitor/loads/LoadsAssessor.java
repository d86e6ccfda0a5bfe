package io.windhover.monitor.loads;

import io.windhover.api.internal.Flaw;
import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import io.windhover.mechanics.Tower;
import io.windhover.mechanics.expansion.Probe;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The way of one recording through the monitor. Damage is not learned, so relearning leaves it
 * alone; and the entry of a spot that is no longer described is kept, in case it returns.
 */
final class LoadsAssessor implements Assessor {

  private static final String SPOT = "spot.";
  private static final String WARNED = "warned";
  private static final String GAUGES = "gauges";
  private static final String MIRROR = "mirror";
  private static final String TUNING = "tuning";
  private static final String HEALTH = "health";

  private record Counter(Spot spot, SpotTags tags, SpotPlots plots) {}

  private final Layout layout;
  private final Site site;
  private final String prefix;
  private final List<Counter> counters;

  /** Only if a spot needs it. */
  private final Optional<Model> model;

  LoadsAssessor(Layout layout, Site site, List<Spot> spots) {
    this.layout = layout;
    this.site = site;
    prefix =
        layout.measurement().kind() == Measurement.Kind.STRUCTURE
            ? layout.measurement().tagPrefix("Loads")
            : "Loads." + layout.measurement().name();
    boolean virtual = spots.stream().anyMatch(spot -> spot.place() instanceof Spot.Virtual);
    model = layout.tower().filter(tower -> virtual).map(Model::new);
    counters =
        spots.stream()
            .map(
                spot ->
                    new Counter(spot, new SpotTags(spot, model.isPresent()), new SpotPlots(spot)))
            .toList();
  }

  List<Tag> tags() {
    return Stream.concat(
            counters.stream().flatMap(counter -> counter.tags.all().stream()),
            Stream.of(Health.tag(prefix)))
        .toList();
  }

  @Override
  public void assess(Input input, Result result) {
    Data state = input.state();
    Health health = new Health(prefix, result);
    Gauges raw = new Gauges(layout, input.recording(), unfit(input), gauge -> 0);
    List<Ring> rings = Ring.among(raw.sound());
    Calibration calibration = calibrate(input, rings, raw);
    Gauges gauges = raw.zeroedBy(calibration::zero);
    health.checkGauges(calibration);
    Data mirrored = input.learnedState().dataOrEmpty(MIRROR);
    state = state.with(MIRROR, Mirror.check(mirrored, gauges, calibration, health));

    Optional<Sensing> sensing = Optional.empty();
    if (model.isPresent()) {
      Data tuning =
          model.get().tuning(state.dataOrEmpty(TUNING), input.sharedBy(LoadsMonitor.LOCALIZATION));
      sensing = Sensing.of(gauges, layout.tower().orElseThrow(), model.get().response(tuning));
      health.checkSensors(gauges, sensing, !tuning.isEmpty());
      state = state.with(TUNING, tuning);
    }
    Observation observation = new Observation(gauges, sensing, flawed(input, Flaw.Kind.SPIKES));
    layout.tower().ifPresent(tower -> setThrust(observation, rings, tower, calibration, result));

    for (Counter counter : counters) {
      String key = SPOT + counter.spot.name();
      state =
          state.with(
              key,
              count(counter, state.dataOrEmpty(key), observation, calibration, health, result));
    }
    result.save(
        state
            .with(GAUGES, calibration.data())
            .with(HEALTH, health.conclude(Persistence.Run.in(state, HEALTH)).toData()));
  }

  /** Gaps are no fault here: the samples around them count. */
  private static Set<String> unfit(Input input) {
    Set<String> unfit = new HashSet<>(Screening.of(input).unfitChannels());
    unfit.removeAll(flawed(input, Flaw.Kind.GAPS));
    return unfit;
  }

  private static Set<String> flawed(Input input, Flaw.Kind kind) {
    return Flaw.in(input).entrySet().stream()
        .filter(each -> each.getValue().kind() == kind)
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private Calibration calibrate(Input input, List<Ring> rings, Gauges raw) {
    Calibration saved = new Calibration(layout, input.state().dataOrEmpty(GAUGES));
    return (input.relearns() ? saved.relearned() : saved)
        .after(rings.stream().flatMap(ring -> YawTurn.find(ring, raw).stream()).toList());
  }

  private void setThrust(
      Observation observation,
      List<Ring> rings,
      Tower tower,
      Calibration calibration,
      Result result) {
    if (layout.placed().stream().anyMatch(each -> observation.gauges().has(each.name()))) {
      OptionalDouble overhang = calibration.overhang();
      result
          .set(
              Tag.number(prefix + ".Thrust", "kN", "The mean thrust in the last recording"),
              observation.thrust(rings, tower, overhang.orElse(0)) / 1000)
          .set(
              Tag.number(
                  prefix + ".OverhangMoment", "kNm", "Of the rotor's weight, in the last yaw turn"),
              overhang.orElse(Double.NaN) / 1000);
    }
  }

  /** Gives the spot's next entry in the state. */
  private Data count(
      Counter counter,
      Data saved,
      Observation observation,
      Calibration calibration,
      Health health,
      Result result) {
    Spot spot = counter.spot;
    Recording recording = observation.gauges().recording();
    Ledger ledger = new Ledger(spot, epoch(spot, calibration), saved);
    Stress seen = stress(counter, ledger, observation, result);
    Stress stress = ledger.isProven() ? observation.unlessSpiky(seen, spot.place()) : seen;
    double[] history = {};
    if (stress instanceof Stress.Known known) {
      history = ledger.count(recording, known);
    } else {
      ledger.miss(recording);
    }
    Outlook outlook = Outlook.of(spot, ledger, site);
    Status status = outlook.status(saved.has(WARNED) && saved.flag(WARNED));
    counter.tags.setLife(outlook, result);
    counter.plots.drawLife(outlook, result);
    counter.plots.drawStress(history, recording.seconds(), result);
    if (stress instanceof Stress.Known known) {
      counter.tags.setCounted(
          status, outlook.reason(status), spot.rating().peak(history), known.doubt(), result);
      known.doubt().ifPresent(health::problem);
    } else if (stress instanceof Stress.Missing missing) {
      counter.tags.setMissed(status, outlook.reason(status), missing.reason(), result);
      health.problem(spot.name() + " was not counted, since " + missing.reason());
    }
    return ledger.toData().with(WARNED, status.isAlarming());
  }

  private Stress stress(Counter counter, Ledger ledger, Observation observation, Result result) {
    if (counter.spot.place() instanceof Spot.Measured measured) {
      return observation.measured(measured.channel(), ledger.isProven());
    }
    double height = ((Spot.Virtual) counter.spot.place()).height();
    if (model.isEmpty()) {
      return observation.around(height);
    }
    if (observation.sensing().isEmpty()) {
      return new Stress.Missing("no sensor has a height, a known unit, and a signal without gaps");
    }
    Sensing sensing = observation.sensing().get();
    Planar moment = sensing.at(Probe.Kind.MOMENT, height);
    counter.tags.setResponse(
        moment,
        sensing.at(Probe.Kind.DISPLACEMENT, height),
        sensing.at(Probe.Kind.ACCELERATION, height),
        result);
    return observation.expanded(sensing, moment, height, counter.spot.azimuths());
  }

  private String epoch(Spot spot, Calibration calibration) {
    return spot.place() instanceof Spot.Measured measured
        ? calibration.epoch(measured.channel())
        : layout.placed().stream()
            .map(each -> each + calibration.epoch(each.name()))
            .collect(Collectors.joining());
  }
}
