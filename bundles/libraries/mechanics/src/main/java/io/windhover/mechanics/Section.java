package io.windhover.mechanics;

/**
 * The cross-section of a tower at one height.
 *
 * @param resistance its section modulus in m³: the bending moment per unit of stress in the wall
 * @param modulus Young's modulus in Pa
 */
public record Section(double resistance, double modulus) {

  static Section of(Segment segment, double along) {
    double inertia = segment.bendingStiffness(along) / segment.modulus();
    return new Section(2 * inertia / segment.diameter().at(along), segment.modulus());
  }
}
