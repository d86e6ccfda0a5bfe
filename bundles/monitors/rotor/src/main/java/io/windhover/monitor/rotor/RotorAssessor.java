package io.windhover.monitor.rotor;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Measurement;
import io.windhover.mechanics.rotor.BladeBeam.Direction;
import io.windhover.mechanics.rotor.RotorDesign;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Runs the tests of the blades on each recording of one measurement. */
final class RotorAssessor implements Assessor {

  private static final String LAYOUT = "layout";
  private static final String PITCH = "pitch.";
  private static final String CHANGE = "change.";

  private final Measurement measurement;
  private final RotorDesign design;
  private final int learning;
  private final Comparison comparison;
  private final PitchWatch pitchWatch;
  private final RotorTags tags;
  private final RotorPlots plots;

  /** Made at the first recording, since a plan must be quick. */
  private @Nullable RotorModel model;

  RotorAssessor(
      Measurement measurement,
      RotorDesign design,
      int learning,
      Comparison comparison,
      PitchWatch pitchWatch,
      RotorTags tags) {
    this.measurement = measurement;
    this.design = design;
    this.learning = learning;
    this.comparison = comparison;
    this.pitchWatch = pitchWatch;
    this.tags = tags;
    plots = new RotorPlots(tags.prefix());
  }

  @Override
  public void assess(Input input, Result result) {
    if (model == null) {
      model = RotorModel.of(design);
    }
    tags.numbers().forEach(result::unknown);
    Screening screening = Screening.of(input);
    Assessment assessment =
        new Assessment(
            input, new RotorSignals(input.recording(), screening.unfitChannels(), design), result);
    try {
      if (!screening.accepted()) {
        throw Obstacle.lasting(screening.reason());
      }
      assessment.judge(model);
    } catch (Obstacle obstacle) {
      assessment.leaveUnjudged(PITCH, obstacle);
      assessment.leaveUnjudged(CHANGE, obstacle);
    }
    assessment.publish();
  }

  /** The work on one recording. */
  private final class Assessment {
    private final Recording recording;
    private final RotorSignals signals;
    private final Result result;

    private final Map<String, Finding> findings = new TreeMap<>();
    private Data state;
    private LearningPhase phase;

    Assessment(Input input, RotorSignals signals, Result result) {
      this.signals = signals;
      this.result = result;
      recording = input.recording();
      state = input.learnedState();
      phase = LearningPhase.next(state, learning);
    }

    void judge(RotorModel rotor) throws Obstacle {
      Observation observation = Observation.of(signals, rotor);
      describe(observation);
      if (state.has(LAYOUT) && !state.texts(LAYOUT).equals(signals.layout(measurement))) {
        throw Obstacle.lasting(
            "the blades' channels or their scales are not those that were learned; restore them, or learn again");
      }
      boolean pitchSound = true;
      try {
        pitchSound = !comparesFlaps() || watchPitch(observation);
      } catch (Obstacle obstacle) {
        leaveUnjudged(PITCH, obstacle);
      }
      try {
        if (!pitchSound) {
          throw Obstacle.passing(
              "mass and stiffness cannot be told while a blade bends so unlike the others");
        }
        compare(observation);
      } catch (Obstacle obstacle) {
        leaveUnjudged(CHANGE, obstacle);
      }
    }

    private void describe(Observation observation) {
      result
          .set(tags.wind(), observation.twin().meanWind())
          .plot(plots.wind(observation.twin()))
          .plot(plots.deflection(observation));
      observation
          .flap()
          .forEach((blade, flap) -> result.set(tags.tip(blade), StatUtils.mean(flap.tip())));
      observation
          .sway()
          .ifPresent(
              sway ->
                  result.set(tags.foreAft(), sway.foreAft()).set(tags.sideSide(), sway.sideSide()));
    }

    /** Whether all blades pitch alike. */
    private boolean watchPitch(Observation observation) throws Obstacle {
      if (observation.flapObstacle().isPresent()) {
        throw observation.flapObstacle().get();
      }
      List<PitchWatch.Trace> traces =
          pitchWatch.traces(observation, new HealthySpells(state).all());
      result.plot(plots.pitch(observation.twin(), traces));
      for (int blade : tags.blades()) {
        PitchWatch.Trace trace = traces.get(blade - 1);
        if (!trace.sensorAtFault()) {
          result
              .set(tags.pitchIndex(blade), trace.index())
              .set(tags.pitchError(blade), trace.error());
        }
        findings.put(
            PITCH + blade,
            pitchWatch.judge(
                trace, observation.twin(), recording.time(), Finding.in(state, PITCH + blade)));
      }
      return traces.stream().noneMatch(trace -> trace.index() > 1 || trace.sensorAtFault());
    }

    private void compare(Observation observation) throws Obstacle {
      if (observation.obstacle().isPresent()) {
        throw observation.obstacle().get();
      }
      if (observation.edge().isEmpty() && !comparesFlaps()) {
        throw Obstacle.lasting(
            "it needs a blade's edgewise deflection or the flapwise ones of all three, in channels named like edge1 and flap1");
      }
      List<Spell> spells = Spell.in(observation);

      state = new Recent(spells).into(state, comparison.window());
      if (!phase.isOver()) {
        phase = phase.teaching();
        state =
            new HealthySpells(state).with(spells).withTexts(LAYOUT, signals.layout(measurement));
        tags.blades().forEach(blade -> findings.put(CHANGE + blade, Finding.learning(phase)));
        return;
      }
      Changes changes = Changes.of(Recent.in(state), new HealthySpells(state), design);
      result.plot(plots.sag(changes)).plot(plots.bend(changes));
      Comparison.requireMeaning(changes);
      for (int blade : tags.blades()) {
        Finding before = Finding.in(state, CHANGE + blade);
        if (comparesFlaps() || observation.edge().containsKey(blade)) {
          findings.put(CHANGE + blade, comparison.judge(changes, blade - 1, before));
          double sag = changes.sag(blade - 1);
          result
              .set(tags.index(blade), comparison.index(changes, blade - 1))
              .set(tags.sag(blade), 100 * (Double.isNaN(sag) ? changes.ownSag(blade - 1) : sag))
              .set(tags.bend(blade), 100 * changes.bend(blade - 1));
        } else {
          findings.put(
              CHANGE + blade, before.after(Obstacle.lasting("there is no channel edge" + blade)));
        }
      }
    }

    void leaveUnjudged(String test, Obstacle obstacle) {
      for (int blade : tags.blades()) {
        if (!phase.isOver() && obstacle.isPassing() && test.equals(CHANGE)) {
          findings.put(test + blade, Finding.learning(phase));
        } else if (test.equals(CHANGE)
            || state.has(test + blade)
            || (comparesFlaps() && !obstacle.isPassing())) {
          findings.put(test + blade, Finding.in(state, test + blade).after(obstacle));
        }
      }
    }

    private boolean comparesFlaps() {
      return IntStream.rangeClosed(1, RotorDesign.BLADES)
          .allMatch(blade -> Deflections.areSensed(signals, blade, Direction.FLAP));
    }

    void publish() {
      findings.forEach((name, finding) -> state = state.with(name, finding.toData()));
      for (int blade : tags.blades()) {
        List<Finding> own =
            new ArrayList<>(
                Stream.of(PITCH, CHANGE)
                    .map(test -> findings.get(test + blade))
                    .filter(Objects::nonNull)
                    .toList());
        if (own.get(own.size() - 1).status().isWorseThan(own.get(0).status())) {
          Collections.reverse(own);
        }
        Finding worst = own.get(0);
        result.set(tags.status(blade), worst.status(), Finding.reason(own));
        if (worst.status() == Status.UNKNOWN) {
          result.unknown(tags.fault(blade));
        } else {
          result.set(tags.fault(blade), worst.fault().name());
        }
      }
      result.save(phase.into(state));
    }
  }
}
