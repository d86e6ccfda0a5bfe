package io.windhover.acquisition;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a measurement's samples come from, if not from files. Each is a key of its section. */
public enum LiveSource {
  STREAM,
  OPCUA;

  public static Optional<LiveSource> of(Measurement measurement) {
    return Stream.of(values()).filter(each -> each.section(measurement).isPresent()).findFirst();
  }

  public Settings section(Measurement measurement) {
    return measurement.settings().get(name().toLowerCase(Locale.ROOT));
  }
}
