package io.windhover.monitor.rotor;

import io.windhover.api.recording.Condition;
import io.windhover.mechanics.rotor.BladeBeam.Direction;
import io.windhover.mechanics.rotor.BladeMode;
import io.windhover.mechanics.rotor.RotorDesign;
import io.windhover.numerics.inertial.Navigator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What one recording shows of the rotor, at the moments of its {@link Turns}.
 *
 * @param temperature in °C; NaN if unknown
 * @param inertia the edgewise load of the rotor's speeding up, as a share of the blade's weight
 * @param flap by the number of each blade for which it could be found
 * @param edge likewise
 * @param flapObstacle why it could not be, or cannot be believed, for a blade that has the sensors
 * @param edgeObstacle likewise
 */
record Observation(
    Twin twin,
    double temperature,
    double[] inertia,
    SortedMap<Integer, Bending> flap,
    SortedMap<Integer, Bending> edge,
    Optional<Obstacle> flapObstacle,
    Optional<Obstacle> edgeObstacle,
    Optional<Track.Sway> sway) {

  static Observation of(RotorSignals signals, RotorModel model) throws Obstacle {
    Running running = Running.in(signals, model.design());
    Deflections deflections = new Deflections(signals, running, model);
    Turns turns = new Turns(running, signals.rate(), deflections.settling());
    SortedMap<Integer, Bending> flap = new TreeMap<>();
    SortedMap<Integer, Bending> edge = new TreeMap<>();
    Map<Direction, Obstacle> obstacles = new EnumMap<>(Direction.class);
    for (Direction direction : Direction.values()) {
      SortedMap<Integer, Bending> blades = direction == Direction.FLAP ? flap : edge;
      for (int blade = 1; blade <= RotorDesign.BLADES; blade++) {
        try {
          if (Deflections.areSensed(signals, blade, direction)) {
            blades.put(blade, deflections.of(blade, direction).at(turns));
          }
        } catch (Obstacle obstacle) {
          obstacles.putIfAbsent(direction, obstacle);
        }
      }
      Liveliness.lack(blades, direction, model.design())
          .ifPresent(obstacle -> obstacles.putIfAbsent(direction, obstacle));
    }
    Twin twin = Twin.of(model, running, turns);
    return new Observation(
        twin,
        signals.conditions().get(Condition.TEMPERATURE).orElse(Double.NaN),
        inertia(twin, model.edge().get(0)),
        flap,
        edge,
        Optional.ofNullable(obstacles.get(Direction.FLAP)),
        Optional.ofNullable(obstacles.get(Direction.EDGE)),
        deflections.sway());
  }

  private static double[] inertia(Twin twin, BladeMode edge) {
    double perSpeeding = edge.swing() / edge.weight() / Navigator.GRAVITY.length();
    double[] speed = twin.speed();
    double[] seconds = twin.seconds();
    double[] inertia = new double[speed.length];
    for (int at = 1; at + 1 < inertia.length; at++) {
      inertia[at] =
          perSpeeding * (speed[at + 1] - speed[at - 1]) / (seconds[at + 1] - seconds[at - 1]);
    }
    return inertia;
  }

  int turns() {
    return twin.seconds().length / Turns.POINTS;
  }

  /** What keeps any sensed direction of any blade from being known. */
  Optional<Obstacle> obstacle() {
    return flapObstacle.or(() -> edgeObstacle);
  }
}
