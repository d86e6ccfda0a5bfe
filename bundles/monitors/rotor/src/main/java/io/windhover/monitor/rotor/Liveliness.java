package io.windhover.monitor.rotor;

import io.windhover.mechanics.rotor.BladeBeam.Direction;
import io.windhover.mechanics.rotor.RotorDesign;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * How much a blade moves within a turn. Weight, shear and eddies move every blade alike, so one
 * that hardly moves has a dead sensor. Its noise passes screening, and would get another blamed.
 */
final class Liveliness {

  /** A sensor is dead with less than this share of the liveliest blade's motion. */
  private static final double OF_THE_LIVELIEST = 0.15;

  /** Or of the radius, should all be dead: an eighth of what the lightest wind gives. */
  private static final double OF_THE_RADIUS = 4e-4;

  private Liveliness() {}

  /** The RMS change over a quarter of a turn, of a series at the moments of the {@link Turns}. */
  static double of(double[] series) {
    int lag = Turns.POINTS / 4;
    return Math.sqrt(
        IntStream.range(lag, series.length)
            .mapToDouble(at -> Math.pow(series[at] - series[at - lag], 2))
            .average()
            .orElseThrow());
  }

  /** Names the first of the blades, which go by their numbers, whose sensor is dead. */
  static Optional<Obstacle> lack(
      SortedMap<Integer, Bending> blades, Direction direction, RotorDesign design) {
    double liveliest =
        blades.values().stream().mapToDouble(each -> of(each.first())).max().orElse(0);
    double least = Math.max(OF_THE_LIVELIEST * liveliest, OF_THE_RADIUS * design.radius());
    for (Map.Entry<Integer, Bending> blade : blades.entrySet()) {
      double own = of(blade.getValue().first());
      if (!(own > least)) {
        return Optional.of(
            Obstacle.lasting(
                String.format(
                    Locale.ROOT,
                    "the %swise motion of blade %d reads %.3f m within a turn, where at least %.3f m is due; check its sensors and their units",
                    direction.name().toLowerCase(Locale.ROOT),
                    blade.getKey(),
                    own,
                    least)));
      }
    }
    return Optional.empty();
  }
}
