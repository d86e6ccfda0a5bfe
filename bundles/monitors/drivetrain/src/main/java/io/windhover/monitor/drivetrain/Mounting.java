package io.windhover.monitor.drivetrain;

import io.windhover.mechanics.drivetrain.Bearing;
import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.Part;
import io.windhover.mechanics.drivetrain.Shaft;
import java.util.List;
import java.util.Optional;

/** Where a sensor sits, which decides the bands and limits of its levels. */
enum Mounting {
  ROTOR_BEARING,
  GEARBOX,
  GENERATOR;

  /**
   * The place of a sensor that watches these parts. There is none without a gearbox, since the
   * machine may then be a test rig, to which a turbine's limits do not apply.
   */
  static Optional<Mounting> near(List<Part> parts, Drivetrain drivetrain) {
    if (drivetrain.stages().isEmpty()) {
      return Optional.empty();
    }
    List<Shaft> shafts = drivetrain.shafts();
    if (allCarry(parts, Shaft.ROTOR)) {
      return Optional.of(ROTOR_BEARING);
    }
    return Optional.of(allCarry(parts, shafts.get(shafts.size() - 1)) ? GENERATOR : GEARBOX);
  }

  private static boolean allCarry(List<Part> parts, Shaft shaft) {
    return !parts.isEmpty()
        && parts.stream()
            .allMatch(
                part ->
                    part instanceof Bearing bearing
                        && bearing.planetOf().isEmpty()
                        && bearing.shaft().equals(shaft));
  }
}
