package io.windhover.bridge.opcua;

import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import java.util.Arrays;
import java.util.Optional;

/** {@code Appliance.Status} in the terms of NAMUR NE 107, numbered as OPC UA for Devices does. */
enum DeviceHealth {
  NORMAL,
  FAILURE,
  CHECK_FUNCTION,
  OFF_SPEC,
  MAINTENANCE_REQUIRED;

  private static final Tag TAG =
      Tag.choice(
          "Appliance.DeviceHealth",
          Arrays.stream(values()).map(Enum::name).toList(),
          "Appliance.Status, modelled on NAMUR NE 107");

  /** Empty for every other tag. */
  static Optional<Reading> from(Reading reading) {
    return reading.tag().name().equals("Appliance.Status")
            && reading.value() instanceof Status status
        ? Optional.of(new Reading(TAG, of(status).name(), reading.time(), reading.quality()))
        : Optional.empty();
  }

  private static DeviceHealth of(Status status) {
    return switch (status) {
      case OK, LEARNING -> NORMAL;
      case UNKNOWN -> OFF_SPEC;
      case WARNING -> MAINTENANCE_REQUIRED;
      case ALARM -> FAILURE;
    };
  }
}
