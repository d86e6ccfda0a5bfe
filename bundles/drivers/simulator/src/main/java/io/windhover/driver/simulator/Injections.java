package io.windhover.driver.simulator;

import io.windhover.api.internal.SimulatedFaults;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.mechanics.Tower;
import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.Signature;
import io.windhover.simulation.Simulation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The faults that a visitor can inject, and those that are. Safe for threads. */
final class Injections implements SimulatedFaults {

  /** In percent and in dB: well above what the monitors need, so that nobody waits long. */
  private static final int SEGMENT_LOSS = 25;

  private static final int FOUNDATION_LOSS = 50;
  private static final int STRENGTH = -3;

  /** The simulation's word for a defect, and what it does to a sensor. */
  private static final List<Map.Entry<String, String>> DEFECTS =
      List.of(
          Map.entry("dead", "dead"),
          Map.entry("noise", "noisy"),
          Map.entry("gain", "30 % less gain"),
          Map.entry("polarity", "wired backwards"));

  /** Each is named as the simulation reads it. */
  private final List<Fault> offers = new ArrayList<>();

  private final Set<String> wanted = new LinkedHashSet<>();

  /** The number of the first recording with each fault that was applied. */
  private final Map<String, Integer> onsets = new LinkedHashMap<>();

  private final int learning;
  private volatile List<String> truth = List.of();

  Injections(Turbine turbine) {
    learning = turbine.learningRecordings();
    if (turbine.settings().get(Simulation.SECTION).isPresent()) {
      Tower.of(turbine).ifPresent(this::offerLosses);
      Drivetrain.of(turbine).ifPresent(this::offerDamage);
      turbine.measurements().stream()
          .filter(measurement -> measurement.kind() == Measurement.Kind.STRUCTURE)
          .flatMap(measurement -> measurement.channels().stream())
          .forEach(this::offerDefects);
    }
  }

  @Override
  public synchronized List<Fault> faults() {
    return offers.stream()
        .map(
            each ->
                new Fault(each.name(), each.group(), each.title(), wanted.contains(each.name())))
        .toList();
  }

  @Override
  public synchronized boolean set(String name, boolean injected) {
    if (offers.stream().noneMatch(each -> each.name().equals(name))) {
      return false;
    }
    if (injected) {
      wanted.add(name);
    } else {
      wanted.remove(name);
    }
    return true;
  }

  @Override
  public List<String> truth() {
    return truth;
  }

  void tell(List<String> present) {
    truth = present;
  }

  /** Whether the wishes have changed since they were last applied. */
  synchronized boolean isPending() {
    return !wanted.equals(onsets.keySet());
  }

  /** The first index, from this one on, at which a fault would not be learned as healthy. */
  int earliest(int index) {
    return Math.max(index, learning);
  }

  /** The simulation with the wanted faults, of which the new ones set in as early as they may. */
  synchronized Simulation applyTo(Simulation described, int index) {
    onsets.keySet().retainAll(wanted);
    wanted.forEach(name -> onsets.putIfAbsent(name, earliest(index) + 1));
    Simulation damaged = described;
    for (Map.Entry<String, Integer> onset : onsets.entrySet()) {
      damaged = damaged.withFault(onset.getKey() + "@" + onset.getValue());
    }
    return damaged;
  }

  private void offerLosses(Tower tower) {
    for (String place : tower.places()) {
      int loss = place.equals(Tower.FOUNDATION) ? FOUNDATION_LOSS : SEGMENT_LOSS;
      offer(place + ":" + loss, "Tower", place + ": " + loss + " % softer");
    }
  }

  private void offerDamage(Drivetrain drivetrain) {
    for (Signature each : drivetrain.signatures()) {
      String name = each.part() + ":" + each.fault().name() + ":" + STRENGTH;
      offer(name, "Gears and bearings", each.part() + ": " + each.fault().words());
    }
  }

  private void offerDefects(Channel channel) {
    for (Map.Entry<String, String> defect : DEFECTS) {
      offer(
          channel.name() + ":" + defect.getKey(),
          "Sensors",
          channel.name() + ": " + defect.getValue());
    }
  }

  private void offer(String name, String group, String title) {
    if (offers.stream().noneMatch(each -> each.name().equals(name))) {
      offers.add(new Fault(name, group, title, false));
    }
  }
}
