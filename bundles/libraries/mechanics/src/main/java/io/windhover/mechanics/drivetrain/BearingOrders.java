package io.windhover.mechanics.drivetrain;

import java.util.OptionalDouble;

/**
 * A bearing's impacts per turn of its inner ring while the outer one stands, as catalogues give
 * them. Any may be unknown.
 *
 * @param element twice the element's spin, since its damage strikes both races
 */
public record BearingOrders(
    OptionalDouble outer, OptionalDouble inner, OptionalDouble element, OptionalDouble cage) {

  /** For pure rolling. The diameters are in any one unit, and the angle is in degrees. */
  public static BearingOrders of(
      int elements, double elementDiameter, double pitchDiameter, double contactAngle) {
    double ratio = elementDiameter / pitchDiameter * Math.cos(Math.toRadians(contactAngle));
    return new BearingOrders(
        OptionalDouble.of(elements * (1 - ratio) / 2),
        OptionalDouble.of(elements * (1 + ratio) / 2),
        OptionalDouble.of(pitchDiameter / elementDiameter * (1 - ratio * ratio)),
        OptionalDouble.of((1 - ratio) / 2));
  }
}
