package io.windhover.monitor.screening;

import io.windhover.api.internal.Flaw;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The verdict on one recording, which depends on no other.
 *
 * @param minWindSpeed in m/s
 * @param tolerance the factor on the limit for transients and spikes
 */
record Screen(Measurement.Kind kind, double minWindSpeed, double tolerance) {

  /** How channels are named that tell how the turbine is run. */
  private static final Pattern OPERATING =
      Pattern.compile("pitch|torque|speed|yaw|azimuth", Pattern.CASE_INSENSITIVE);

  static Screen of(Measurement measurement) {
    if (measurement.kind() != Measurement.Kind.STRUCTURE) {
      return new Screen(measurement.kind(), 0, 1);
    }
    Settings section = measurement.settings().get("screening");
    return new Screen(
        measurement.kind(),
        section.get("minWindSpeed").or(6).number(0, 50),
        section.get("tolerance").or(1).number(0.5, 1e6));
  }

  /** The verdict, and the flaw of each channel that it calls unfit. */
  record Judgement(Screening verdict, Map<String, Flaw> flaws) {}

  Judgement judge(Recording recording) {
    Map<String, Flaw> faults = new LinkedHashMap<>();
    for (Signal signal : recording.signals()) {
      if (!mayRest(signal) || hasGaps(signal)) {
        ChannelChecks.fault(signal, kind).ifPresent(fault -> faults.put(signal.name(), fault));
      }
    }
    Optional<String> objection = Optional.empty();
    if (kind == Measurement.Kind.STRUCTURE) {
      Optional<String> manoeuvre = manoeuvre(recording, faults);
      objection = calm(recording).or(() -> manoeuvre);
    }
    // A rotor's speed, pitch and torque tell the wind even when no blade's channel is fit.
    if (kind == Measurement.Kind.BLADES
        ? faults.size() == recording.signals().size()
        : vibrating(recording, faults).isEmpty()) {
      objection = Optional.of("no vibration channel is fit");
    }
    List<String> remarks = new ArrayList<>();
    objection.ifPresent(remarks::add);
    faults.forEach((channel, fault) -> remarks.add("channel " + channel + " " + fault.text()));
    return new Judgement(
        new Screening(
            objection.isEmpty(),
            remarks.isEmpty() ? "all channels are fit" : String.join("; ", remarks),
            List.copyOf(faults.keySet())),
        faults);
  }

  private Optional<String> calm(Recording recording) {
    OptionalDouble wind = recording.conditions().get(Condition.WIND_SPEED);
    if (wind.isEmpty() || wind.getAsDouble() >= minWindSpeed) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "wind of %.1f m/s is under the %.1f m/s needed",
            Math.floor(10 * wind.getAsDouble()) / 10,
            minWindSpeed));
  }

  /** Adds channels with spikes to the faults, until the rest is steady or shows a manoeuvre. */
  private Optional<String> manoeuvre(Recording recording, Map<String, Flaw> faults) {
    while (true) {
      Disturbance found =
          Disturbance.in(vibrating(recording, faults), recording.rate(), tolerance).orElse(null);
      if (found == null) {
        return Optional.empty();
      }
      String where =
          String.format(
              Locale.ROOT,
              "at %.1f s, %.1f times the limit",
              found.index() / recording.rate(),
              found.excess());
      if (found.channel().isEmpty()) {
        return Optional.of("a transient such as braking or yawing " + where);
      }
      faults.put(found.channel().get(), new Flaw(Flaw.Kind.SPIKES, "has a spike " + where));
    }
  }

  /** Whether a sound channel may stand still, or lie on a limit as pitch and torque do. */
  private boolean mayRest(Signal signal) {
    boolean operating = OPERATING.matcher(signal.name()).find();
    return switch (signal.quantity()) {
      case ROTATION, PULSES, TEMPERATURE -> true;
      case ANGLE -> operating || kind != Measurement.Kind.STRUCTURE;
      case MOMENT -> operating || kind == Measurement.Kind.DRIVETRAIN;
      case UNSPECIFIED -> operating && kind == Measurement.Kind.BLADES;
      default -> false;
    };
  }

  private static boolean hasGaps(Signal signal) {
    return IntStream.range(0, signal.length()).anyMatch(at -> !Double.isFinite(signal.sample(at)));
  }

  private List<Signal> vibrating(Recording recording, Map<String, Flaw> faults) {
    return recording.signals().stream()
        .filter(signal -> !mayRest(signal) && !faults.containsKey(signal.name()))
        .toList();
  }
}
