package io.windhover.monitor.rotor;

import io.windhover.mechanics.rotor.BladeBeam.Direction;
import io.windhover.mechanics.rotor.RotorChannel;
import io.windhover.mechanics.rotor.RotorChannel.Role;
import io.windhover.numerics.inertial.Vector3;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** How the blades bend during the running stretch, by whatever sensors each has. */
final class Deflections {

  private final RotorSignals signals;
  private final Running running;
  private final RotorModel model;
  private final Map<Integer, List<List<Vector3>>> navigated = new HashMap<>();
  private @Nullable BladeNavigation navigation;

  Deflections(RotorSignals signals, Running running, RotorModel model) {
    this.signals = signals;
    this.running = running;
    this.model = model;
  }

  /** Whether a blade, counted from 1, has sensors for that direction, fit or not. */
  static boolean areSensed(RotorSignals signals, int blade, Direction direction) {
    return !measured(signals, blade, direction).isEmpty() || !units(signals, blade).isEmpty();
  }

  /** The seconds at the start of the stretch that are not to be used. */
  double settling() {
    boolean inertial =
        signals.channels().stream().anyMatch(each -> Role.INERTIAL.contains(each.role()));
    return inertial ? Track.SETTLING : 0;
  }

  /** Of a direction that {@link #areSensed}. Measured deflections go before inertial units. */
  Bending of(int blade, Direction direction) throws Obstacle {
    SortedMap<Double, double[]> stations = new TreeMap<>();
    for (RotorChannel channel : measured(signals, blade, direction)) {
      stations.put(channel.span(), inBladeAxes(channel));
    }
    if (stations.isEmpty()) {
      List<Double> spans = units(signals, blade);
      if (!navigated.containsKey(blade)) {
        navigated.put(blade, navigation().deflections(blade, spans));
      }
      List<List<Vector3>> units = navigated.get(blade);
      ToDoubleFunction<Vector3> axis = direction == Direction.FLAP ? Vector3::x : Vector3::y;
      for (int unit = 0; unit < spans.size(); unit++) {
        stations.put(spans.get(unit), units.get(unit).stream().mapToDouble(axis).toArray());
      }
    }
    return Bending.of(stations, model.modes(direction), model.design().bladeLength());
  }

  /** From the nacelle's unit, or else the hub's; empty if neither tells it. */
  Optional<Track.Sway> sway() {
    try {
      Track track =
          signals.has(new RotorChannel(Role.AX, RotorChannel.NACELLE, 0))
              ? Track.held(
                  new InertialAxes(signals, running, RotorChannel.NACELLE, 0),
                  signals.rate(),
                  model.design(),
                  "in the nacelle")
              : navigation().hub();
      return Optional.of(track.sway(signals.rate()));
    } catch (Obstacle lacking) {
      return Optional.empty();
    }
  }

  private BladeNavigation navigation() throws Obstacle {
    if (navigation == null) {
      navigation = new BladeNavigation(signals, running, model);
    }
    return navigation;
  }

  /** A deflection against the rotor's plane is turned by the pitch, if its partner is there. */
  private double[] inBladeAxes(RotorChannel channel) throws Obstacle {
    double[] own = running.cut(signals.series(channel));
    boolean outward = channel.role() == Role.OUT_OF_PLANE;
    RotorChannel partner =
        new RotorChannel(
            outward ? Role.IN_PLANE : Role.OUT_OF_PLANE, channel.blade(), channel.span());
    if ((outward || channel.role() == Role.IN_PLANE) && signals.has(partner)) {
      double[] other = running.cut(signals.series(partner));
      double[] pitch = running.pitch();
      int sign = outward ? -1 : 1;
      Arrays.setAll(
          own, at -> own[at] * Math.cos(pitch[at]) + sign * other[at] * Math.sin(pitch[at]));
    }
    return own;
  }

  private static List<RotorChannel> measured(RotorSignals signals, int blade, Direction direction) {
    Set<Role> roles =
        direction == Direction.FLAP
            ? Set.of(Role.FLAP, Role.OUT_OF_PLANE)
            : Set.of(Role.EDGE, Role.IN_PLANE);
    return signals.channels().stream()
        .filter(each -> each.blade() == blade && roles.contains(each.role()))
        .toList();
  }

  private static List<Double> units(RotorSignals signals, int blade) {
    return signals.channels().stream()
        .filter(each -> each.blade() == blade && Role.INERTIAL.contains(each.role()))
        .map(RotorChannel::span)
        .distinct()
        .sorted()
        .toList();
  }
}
