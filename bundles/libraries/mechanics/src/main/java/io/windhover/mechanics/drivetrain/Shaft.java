package io.windhover.mechanics.drivetrain;

/**
 * A shaft of the drivetrain.
 *
 * @param order its turns per turn of the rotor
 */
public record Shaft(String name, double order) {

  /** The first shaft of every drivetrain, and the only one of a direct drive. */
  public static final Shaft ROTOR = new Shaft("rotor", 1);
}
