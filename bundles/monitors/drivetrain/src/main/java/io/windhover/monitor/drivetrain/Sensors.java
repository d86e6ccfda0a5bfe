package io.windhover.monitor.drivetrain;

import io.windhover.api.recording.Signal;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.Unit;
import io.windhover.mechanics.drivetrain.Bearing;
import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.Part;
import io.windhover.mechanics.drivetrain.Shaft;
import io.windhover.mechanics.drivetrain.Stage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What each channel of one drivetrain measurement is for. */
final class Sensors {

  private static final int MAX_PULSES = 100_000;

  private final Measurement measurement;
  private final Drivetrain drivetrain;
  private final Map<String, List<Part>> watched = new HashMap<>();
  private final Map<String, Double> orders = new HashMap<>();
  private final Map<String, Mounting> mountings = new HashMap<>();

  Sensors(Measurement measurement, Drivetrain drivetrain) {
    this.measurement = measurement;
    this.drivetrain = drivetrain;
    measurement.channels().forEach(this::read);
  }

  /** Those of each drivetrain measurement, in the order of the file. */
  static List<Sensors> ofAll(Turbine turbine, Drivetrain drivetrain) {
    return turbine.measurements().stream()
        .filter(measurement -> measurement.kind() == Measurement.Kind.DRIVETRAIN)
        .map(measurement -> new Sensors(measurement, drivetrain))
        .toList();
  }

  /** The signals that do not tell the speed. */
  static List<Signal> vibrations(List<Signal> signals) {
    return signals.stream().filter(signal -> !tellsSpeed(signal.quantity())).toList();
  }

  private static boolean tellsSpeed(Quantity quantity) {
    return quantity == Quantity.ROTATION || quantity == Quantity.PULSES;
  }

  Measurement measurement() {
    return measurement;
  }

  Drivetrain drivetrain() {
    return drivetrain;
  }

  /** The parts that at least one channel watches. */
  List<Part> watchedParts() {
    return drivetrain.parts().stream()
        .filter(
            part ->
                measurement.channels().isEmpty()
                    || watched.values().stream().anyMatch(parts -> parts.contains(part)))
        .toList();
  }

  List<Part> watchedBy(String channel) {
    return watched.getOrDefault(channel, drivetrain.parts());
  }

  /** The order of the fastest shaft. */
  double fastestShaft() {
    return drivetrain.shafts().stream().mapToDouble(Shaft::order).max().orElseThrow();
  }

  /** The order of the fastest shaft at a part that the channel watches. */
  double fastestShaft(String channel) {
    return watchedBy(channel).stream()
        .map(part -> part instanceof Stage stage ? stage.output() : ((Bearing) part).shaft())
        .mapToDouble(Shaft::order)
        .max()
        .orElse(Shaft.ROTOR.order());
  }

  /** A speed channel's turns, or a tachometer's pulses, per turn of the rotor. */
  double order(String channel) {
    return orders.getOrDefault(channel, 1.0);
  }

  /** Where a vibration sensor sits, if that is stated or follows from what it watches. */
  Optional<Mounting> mounting(String channel) {
    return Optional.ofNullable(mountings.get(channel))
        .or(() -> Mounting.near(watchedBy(channel), drivetrain));
  }

  private void read(Channel channel) {
    Settings watches = channel.settings().get("watches");
    Settings mountedOn = channel.settings().get("mountedOn");
    Settings shaft = channel.settings().get("shaft");
    Settings pulses = channel.settings().get("pulsesPerTurn");
    Quantity quantity = channel.unit().map(Unit::quantity).orElse(Quantity.UNSPECIFIED);
    if (quantity != Quantity.PULSES) {
      refuse(pulses, "belongs to a tachometer; give this channel \"unit: pulses\"");
    }
    if (tellsSpeed(quantity)) {
      refuse(watches, "belongs to a vibration channel; remove it from this speed channel");
      refuse(mountedOn, "belongs to a vibration channel; name the shaft with \"shaft\"");
      double turns = drivetrain.shaft(shaft.or(Shaft.ROTOR.name())).order();
      orders.put(channel.name(), turns * pulses.or(1).integer(1, MAX_PULSES));
      return;
    }
    refuse(shaft, "belongs to a speed channel; give this one the unit rpm, Hz or pulses");
    watched.put(
        channel.name(),
        watches.isPresent()
            ? watches.list().stream().map(drivetrain::part).distinct().toList()
            : drivetrain.parts());
    if (mountedOn.isPresent()) {
      mountings.put(channel.name(), mountedOn.choice(Mounting.class));
    }
  }

  private static void refuse(Settings key, String problem) {
    if (key.isPresent()) {
      throw key.error(problem);
    }
  }
}
