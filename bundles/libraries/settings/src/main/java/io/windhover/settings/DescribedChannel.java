package io.windhover.settings;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Unit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** An item of a measurement's {@code channels}. */
record DescribedChannel(
    String name,
    Optional<String> source,
    Optional<Unit> unit,
    double scale,
    OptionalDouble height,
    OptionalDouble azimuth,
    Settings settings)
    implements Channel {

  static Channel read(Settings item) {
    Settings height = item.get("height");
    Settings azimuth = item.get("azimuth");
    return new DescribedChannel(
        item.get("name").name(),
        item.get("source").optional(Settings::text),
        item.get("unit").optional(DescribedChannel::unit),
        scale(item.get("scale").or(1)),
        height.isPresent() ? OptionalDouble.of(height.number(-500, 500)) : OptionalDouble.empty(),
        azimuth.isPresent() ? OptionalDouble.of(azimuth.number(-360, 360)) : OptionalDouble.empty(),
        item);
  }

  private static Unit unit(Settings value) {
    String symbol = value.text();
    List<String> known = Unit.known().stream().map(Unit::symbol).toList();
    return Unit.parse(symbol)
        .orElseThrow(
            () -> value.error("\"" + symbol + "\" is not known; use " + String.join(", ", known)));
  }

  private static double scale(Settings value) {
    if (value.number() == 0) {
      throw value.error("must not be zero; to leave a channel out, remove it from the list");
    }
    return value.number();
  }
}
