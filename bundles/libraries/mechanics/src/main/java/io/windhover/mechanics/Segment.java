package io.windhover.mechanics;

/**
 * A tapered circular tube.
 *
 * @param length in metres
 * @param diameter the outer one
 * @param modulus Young's modulus in Pa
 * @param density in kg/m³
 */
public record Segment(
    String name, double length, Taper diameter, Taper wall, double modulus, double density) {

  /** In kg/m at {@code along}, which is 0 at the lower end and 1 at the upper. */
  public double massPerLength(double along) {
    return density * Math.PI * wall.at(along) * (diameter.at(along) - wall.at(along));
  }

  /** EI in N·m² at {@code along}, which is 0 at the lower end and 1 at the upper. */
  public double bendingStiffness(double along) {
    double outer = diameter.at(along);
    double inner = outer - 2 * wall.at(along);
    return modulus * Math.PI / 64 * (Math.pow(outer, 4) - Math.pow(inner, 4));
  }

  /** In kg. Simpson's rule is exact here, since the cross-section's area is quadratic. */
  public double mass() {
    return length * (massPerLength(0) + 4 * massPerLength(0.5) + massPerLength(1)) / 6;
  }
}
