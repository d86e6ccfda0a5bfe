package io.windhover.simulation.rotor;

/** One degree of freedom, stepped by the symplectic Euler rule. */
final class Oscillator {

  private double position;
  private double velocity;
  private double acceleration;

  /**
   * Moves on by so many seconds.
   *
   * @param force per unit of mass
   * @param stiffness the square of the angular frequency
   * @param damping as a share of critical
   */
  void step(double force, double stiffness, double damping, double seconds) {
    acceleration = force - stiffness * position - 2 * damping * Math.sqrt(stiffness) * velocity;
    velocity += seconds * acceleration;
    position += seconds * velocity;
  }

  double position() {
    return position;
  }

  double velocity() {
    return velocity;
  }

  double acceleration() {
    return acceleration;
  }
}
