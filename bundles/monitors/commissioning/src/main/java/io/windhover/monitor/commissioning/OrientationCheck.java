package io.windhover.monitor.commissioning;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Gathers the evidence on which way the sensors point, and publishes what it comes to. */
record OrientationCheck(String prefix, Layout layout, double tolerance) {

  private static final String LAYOUT = "layout";

  /** Present once the status has been set. Until then it waits, and counts towards nothing. */
  private static final String SPOKEN = "spoken";

  /** In rpm. An idling rotor turns more slowly. */
  private static final double LEAST_SPEED = 3;

  List<Tag> tags() {
    List<Tag> tags = new ArrayList<>(List.of(status(), offset()));
    layout.sensors().forEach(sensor -> tags.addAll(List.of(error(sensor), uncertainty(sensor))));
    return tags;
  }

  /** Evidence is dropped when the sensors are described anew, or learning begins again. */
  void assess(Input input, Optional<Sway> steady, Result result) {
    Data state = input.learnedState();
    Data described = Data.EMPTY.with(LAYOUT, layout.toData());
    if (!state.only(LAYOUT).equals(described)) {
      state = described.withAll(input.state().only(SPOKEN));
    }
    if (steady.isPresent()) {
      state = new LevelEvidence(state, layout).with(steady.get());
      Conditions conditions = input.recording().conditions();
      OptionalDouble yaw = conditions.get(Condition.YAW);
      if (yaw.isPresent() && isProducing(conditions)) {
        state =
            new YawEvidence(state, layout).with(steady.get(), Math.toRadians(yaw.getAsDouble()));
      }
    }
    Orientation orientation = Orientation.of(state, layout, tolerance);
    if (orientation.isKnown() || state.has(SPOKEN)) {
      state = state.with(SPOKEN, true);
      publish(orientation, result);
    }
    result.save(state);
  }

  private void publish(Orientation orientation, Result result) {
    result.set(
        status(), orientation.isWrong() ? Status.WARNING : Status.OK, orientation.reason(layout));
    result.set(offset(), orientation.offset().map(Angle::degrees).orElse(Double.NaN));
    for (Layout.Sensor sensor : layout.sensors()) {
      Optional<Angle> error = orientation.error(sensor);
      result.set(error(sensor), error.map(Angle::degrees).orElse(Double.NaN));
      result.set(uncertainty(sensor), error.map(Angle::uncertainty).orElse(Double.NaN));
    }
  }

  /** Unless the conditions say otherwise. */
  private static boolean isProducing(Conditions conditions) {
    return conditions.get(Condition.POWER).orElse(1) > 0
        && Math.abs(conditions.get(Condition.ROTOR_SPEED).orElse(LEAST_SPEED)) >= LEAST_SPEED;
  }

  private Tag status() {
    return Tag.health(prefix + ".Status", "Whether the accelerometers point as described");
  }

  private Tag offset() {
    return Tag.number(
        prefix + ".YawOffset", "°", "The azimuth error that the sensors share, by the yaw");
  }

  private Tag error(Layout.Sensor sensor) {
    return Tag.number(
        prefix + "." + sensor.name() + ".AzimuthError",
        "°",
        "The measured azimuth less the described one");
  }

  private Tag uncertainty(Layout.Sensor sensor) {
    return Tag.number(
        prefix + "." + sensor.name() + ".AzimuthUncertainty",
        "°",
        "How far the azimuth error may be off either way");
  }
}
