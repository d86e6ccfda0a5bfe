package io.windhover.monitor.rotor;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.tag.Tag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * Holds the rotor's modes against their laws.
 *
 * @param frequencies about where those modes lie, in Hz
 * @param least the smallest drop that counts, as a share
 * @param learning so many first recordings are free of ice
 */
record IcingAssessor(
    List<Double> frequencies, double least, int learning, Persistence persistence, String prefix)
    implements Assessor {

  private static final String FINDING = "finding";
  private static final String LAW = "law.";

  /** A tracked mode is taken for a listed one within this share of its frequency. */
  private static final double NEAR = 0.1;

  /** A drop must be so many times the scatter. */
  private static final double SCATTERS = 3;

  Tag status() {
    return Tag.status(prefix + ".Status", "Ice on the rotor, from the tower's sensors");
  }

  Tag index() {
    return Tag.number(
        prefix + ".Index", "", "Fall of the rotor's frequencies, with 1 as its limit");
  }

  Tag drop() {
    return Tag.number(prefix + ".Drop", "%", "Median fall of the rotor's frequencies");
  }

  @Override
  public void assess(Input input, Result result) {
    Data state = input.learnedState();
    LearningPhase phase = LearningPhase.next(state, learning);
    Finding finding = Finding.in(state, FINDING);
    result.unknown(index()).unknown(drop());
    try {
      SortedMap<Long, RotorModeLaw.Sighting> sightings = sightings(input);
      if (phase.isOver()) {
        finding = judge(state, sightings, finding, result);
      } else {
        state = taught(state, sightings);
        phase = phase.teaching();
        finding = Finding.learning(phase);
      }
    } catch (Obstacle obstacle) {
      finding =
          !phase.isOver() && obstacle.isPassing()
              ? Finding.learning(phase)
              : finding.after(obstacle);
    }

    result
        .set(status(), finding.status(), Finding.reason(List.of(finding)))
        .save(phase.into(state).with(FINDING, finding.toData()));
  }

  /** By the modes' numbers. */
  private static SortedMap<Long, RotorModeLaw.Sighting> sightings(Input input) throws Obstacle {
    Conditions conditions = input.recording().conditions();
    double temperature =
        conditions
            .get(Condition.TEMPERATURE)
            .orElseThrow(() -> Obstacle.lasting("the conditions lack the temperature"));
    double rpm = Math.abs(conditions.get(Condition.ROTOR_SPEED).orElse(Double.NaN));
    Data shared =
        input
            .sharedBy(IcingMonitor.MODES)
            .filter(data -> data.flag("settled") && !data.list("modes").isEmpty())
            .orElseThrow(() -> Obstacle.passing("no modes were tracked in it"));
    SortedMap<Long, RotorModeLaw.Sighting> sightings = new TreeMap<>();
    for (Data mode : shared.list("modes")) {
      sightings.put(
          mode.count("number"),
          new RotorModeLaw.Sighting(mode.number("frequency"), rpm, temperature));
    }
    return sightings;
  }

  private Data taught(Data state, Map<Long, RotorModeLaw.Sighting> sightings) {
    Data next = state;
    for (Map.Entry<Long, RotorModeLaw.Sighting> found : sightings.entrySet()) {
      double frequency = found.getValue().frequency();
      if (frequencies.stream().anyMatch(listed -> Math.abs(frequency / listed - 1) < 2 * NEAR)) {
        next =
            next.with(
                LAW + found.getKey(),
                law(state, found.getKey()).taught(found.getValue()).toNumbers());
      }
    }
    return next;
  }

  private static RotorModeLaw law(Data state, long number) {
    return RotorModeLaw.from(state.has(LAW + number) ? state.numbers(LAW + number) : new double[0]);
  }

  /** The numbers of the learned modes that lie nearest to the listed frequencies. */
  private List<Long> rotorModes(Data state) throws Obstacle {
    Map<Long, Double> usual = new TreeMap<>();
    state.names().stream()
        .filter(name -> name.startsWith(LAW))
        .map(name -> Long.parseLong(name.substring(LAW.length())))
        .filter(number -> law(state, number).isTaught())
        .forEach(number -> usual.put(number, law(state, number).usual()));
    List<Long> numbers = new ArrayList<>();
    for (double listed : frequencies) {
      ToDoubleFunction<Long> distance =
          number -> Math.abs(usual.getOrDefault(number, 0.0) / listed - 1);
      usual.keySet().stream()
          .filter(number -> !numbers.contains(number) && distance.applyAsDouble(number) < NEAR)
          .min(Comparator.comparingDouble(distance))
          .ifPresent(numbers::add);
    }
    if (numbers.size() < 2) {
      throw Obstacle.lasting(
          "learning found fewer than two modes near icing.frequencies; correct them, and learn again");
    }
    return numbers;
  }

  private Finding judge(
      Data state, SortedMap<Long, RotorModeLaw.Sighting> sightings, Finding before, Result result)
      throws Obstacle {
    List<RotorModeLaw.Drop> drops = new ArrayList<>();
    for (long number : rotorModes(state)) {
      Optional.ofNullable(sightings.get(number))
          .flatMap(law(state, number)::drop)
          .ifPresent(drops::add);
    }
    if (drops.size() < 2) {
      throw Obstacle.passing(
          "it shows fewer than two of the rotor's modes at a speed that was learned");
    }
    // Most of the modes must have fallen, and both of two.
    double[] indices =
        drops.stream().mapToDouble(each -> each.share() / limit(each)).sorted().toArray();
    double index = Math.max(0, indices[(indices.length - 1) / 2]);
    double percent =
        100 * Medians.of(drops.stream().mapToDouble(RotorModeLaw.Drop::share).toArray());
    double temperature = sightings.values().iterator().next().temperature();
    boolean icy =
        temperature <= (before.status().isAlarming() ? Comparison.THAWING : Comparison.FREEZING);
    Persistence.Run run = persistence.next(before.run(), icy && index > 1);
    result.set(index(), index).set(drop(), percent).plot(plot(drops));
    String verdict =
        run.status().isAlarming()
            ? "Ice on the rotor is likely; beware of ice throw."
            : index > 1 && !icy ? "Too warm for ice." : "No lasting sign of ice.";
    return Finding.judged(
        run,
        Finding.Fault.ICE,
        String.format(
            Locale.ROOT,
            "%s %d of its modes lie %+.1f %% from their usual frequencies, at %.0f °C.",
            verdict,
            drops.size(),
            -percent,
            temperature));
  }

  private double limit(RotorModeLaw.Drop drop) {
    return Math.max(least, SCATTERS * drop.scatter());
  }

  private Plot plot(List<RotorModeLaw.Drop> drops) {
    double[] expected = drops.stream().mapToDouble(RotorModeLaw.Drop::expected).toArray();
    return new Plot(
        prefix + ".Drops",
        "Fall of each of the rotor's modes",
        Axis.linear("Frequency without ice", "Hz"),
        Axis.linear("Fall", "%"),
        List.of(
            Layer.points(
                "Limit", expected, drops.stream().mapToDouble(each -> 100 * limit(each)).toArray()),
            Layer.points(
                "Now",
                expected,
                drops.stream().mapToDouble(each -> 100 * each.share()).toArray())));
  }
}
