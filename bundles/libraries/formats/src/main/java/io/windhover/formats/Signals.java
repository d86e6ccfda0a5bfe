package io.windhover.formats;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import java.nio.file.Path;
import java.util.Optional;

/** Turns a file's columns into signals in SI units. */
final class Signals {
  private static final Unit AS_STORED = new Unit("", Quantity.UNSPECIFIED, 1);

  private Signals() {}

  /** A column that no channel describes. */
  static Signal of(Path file, Column column) throws FormatException {
    return signal(column.channelName(), column, storedUnit(file, column), 1);
  }

  static Signal of(Path file, Column column, Channel channel) throws FormatException {
    if (channel.unit().isEmpty()) {
      return signal(channel.name(), column, storedUnit(file, column), channel.scale());
    }
    Unit configured = channel.unit().get();
    boolean vouched =
        channel.settings().get("scale").isPresent() || configured.quantity() == Quantity.PULSES;
    Unit stored =
        vouched || column.unit().isEmpty()
            ? Unit.parse(column.unit()).orElse(configured)
            : storedUnit(file, column);
    // A scale, such as a sensitivity, leads from the stored unit to another; pulses have any.
    boolean converted = Math.abs(channel.scale()) != 1 || configured.quantity() == Quantity.PULSES;
    if (!converted
        && (stored.quantity() != configured.quantity() || stored.toSi() != configured.toSi())) {
      throw new FormatException(
          file,
          "column "
              + FormatException.quote(column.name())
              + " is in "
              + column.unit()
              + ", but turbine.yaml gives channel "
              + channel.name()
              + " in "
              + configured.symbol()
              + "; correct or remove that unit, or add a scale");
    }
    return signal(channel.name(), column, configured, channel.scale());
  }

  private static Unit storedUnit(Path file, Column column) throws FormatException {
    Optional<Unit> unit =
        column.unit().isEmpty() ? Optional.of(AS_STORED) : Unit.parse(column.unit());
    return unit.orElseThrow(
        () ->
            new FormatException(
                file,
                "column "
                    + FormatException.quote(column.name())
                    + " has the unknown unit "
                    + FormatException.quote(column.unit())
                    + "; list the channels in turbine.yaml, and leave this one out, or give it a unit and the scale that leads to that"));
  }

  private static Signal signal(String name, Column column, Unit unit, double scale) {
    double factor = scale * unit.toSi();
    double[] values = column.values();
    return Signal.of(
        name,
        unit.quantity(),
        values.length,
        index -> {
          double value = values[index] * factor;
          return Math.abs(value) <= Float.MAX_VALUE ? value : Double.NaN;
        });
  }
}
