package io.windhover.monitor.commissioning;

import io.windhover.api.monitor.Data;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * What the evidence says if one pair is the reference.
 *
 * @param errors of the other sensors against that pair
 * @param offset of the pair against the yaw
 * @param mirrored whether the pair sees the nacelle turn the wrong way
 * @param tolerance in degrees
 */
record Orientation(
    Layout.Pair reference,
    Map<Layout.Sensor, Angle> errors,
    Optional<Angle> offset,
    boolean mirrored,
    double tolerance) {

  /** By the pair that most sensors agree with; among equals, by one that the yaw bears out. */
  static Orientation of(Data state, Layout layout, double tolerance) {
    LevelEvidence levels = new LevelEvidence(state, layout);
    YawEvidence yaw = new YawEvidence(state, layout);
    return layout.pairs().stream()
        .map(
            pair ->
                new Orientation(
                    pair, levels.errors(pair), yaw.offset(pair), yaw.isMirrored(pair), tolerance))
        .max(
            Comparator.comparing(Orientation::isKnown)
                .thenComparingInt(each -> each.errors.size() - each.turned().size())
                .thenComparing(each -> each.offset.isPresent() && !each.isOffset())
                .thenComparing(each -> !each.mirrored))
        .orElseThrow();
  }

  boolean isKnown() {
    return !errors.isEmpty() || offset.isPresent() || mirrored;
  }

  boolean isWrong() {
    return !turned().isEmpty() || isOffset() || mirrored;
  }

  /** The true azimuth less the described one: by the yaw if that is known, else by the levels. */
  Optional<Angle> error(Layout.Sensor sensor) {
    if (mirrored) {
      return Optional.empty();
    }
    if (reference.has(sensor)) {
      return offset.or(
          () -> isKnown() ? Optional.of(new Angle(0, LevelEvidence.FLOOR)) : Optional.empty());
    }
    return Optional.ofNullable(errors.get(sensor)).map(own -> offset.map(own::plus).orElse(own));
  }

  String reason(Layout layout) {
    if (!isKnown()) {
      return "Nothing is found wrong, but too little has been recorded to tell.";
    }
    List<String> unchecked =
        layout.sensors().stream()
            .filter(each -> !reference.has(each) && !errors.containsKey(each))
            .map(Layout.Sensor::name)
            .toList();
    return amongLevels()
        + againstYaw()
        + (unchecked.isEmpty() ? "" : " Not checked yet: " + String.join(", ", unchecked) + ".")
        + (isWrong()
            ? " Check the mounting and wiring, correct the azimuths in turbine.yaml, and learn again."
            : "");
  }

  private String amongLevels() {
    if (turned().isEmpty()) {
      return errors.isEmpty()
          ? ""
          : "No sensor is found turned against " + reference.names() + ". ";
    }
    StringJoiner text =
        new StringJoiner("; ", "If " + reference.names() + " are as described, ", ". ");
    turned()
        .forEach(
            (sensor, error) ->
                text.add(
                    sensor.name()
                        + " points to "
                        + Math.floorMod(
                            Math.round(Math.toDegrees(sensor.azimuth()) + error.degrees()), 360)
                        + "°, which is "
                        + error.text()
                        + " from its azimuth"));
    return text.toString();
  }

  private String againstYaw() {
    if (mirrored) {
      return reference.names()
          + " see the nacelle turn the wrong way: one is reversed, the two are swapped, or the yaw counts anticlockwise.";
    }
    if (offset.isEmpty()) {
      return "The check against the yaw needs production in more wind directions, with motion that follows the nacelle.";
    }
    return "By the yaw, "
        + reference.names()
        + " point "
        + offset.get().text()
        + " from their azimuths, give or take quarter turns"
        + (isOffset()
            ? ": they and all that agree with them are turned, or the yaw's zero is not north."
            : ".");
  }

  private boolean isOffset() {
    return offset.filter(angle -> angle.exceeds(tolerance)).isPresent();
  }

  private Map<Layout.Sensor, Angle> turned() {
    Map<Layout.Sensor, Angle> turned = new LinkedHashMap<>(errors);
    turned.values().removeIf(error -> !error.exceeds(tolerance));
    return turned;
  }
}
