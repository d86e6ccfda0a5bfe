package io.windhover.mechanics.drivetrain;

/** A gear stage. Its input is the shaft nearer to the rotor. */
public sealed interface Stage extends Part permits PlanetaryStage, ParallelStage {

  Shaft input();

  Shaft output();

  /** Teeth that engage per turn of the rotor. */
  double meshOrder();
}
