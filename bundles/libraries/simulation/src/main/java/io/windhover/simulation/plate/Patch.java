package io.windhover.simulation.plate;

import org.hipparchus.complex.Complex;

/**
 * A piezo disc and its glue.
 *
 * @param softening how fast the glue's compliance grows, per kelvin
 * @param debond the share of its area that has come loose, from one side
 */
public record Patch(Spot spot, double softening, double debond) {

  /** In metres. */
  private static final double RADIUS = 0.005;

  /** Where the glue starts to lag at room temperature, in Hz. */
  private static final double CORNER = 120e3;

  /** Of the free disc, in farads, and the share of it that being glued down takes away. */
  private static final double CAPACITANCE = 4e-9;

  private static final double CLAMPING = 0.3;
  private static final double DIELECTRIC_LOSS = 0.02;

  /** The middle of what still holds. */
  Spot centre() {
    return new Spot(spot.x() + RADIUS * debond, spot.y());
  }

  /** How it passes a wave between plate and wires. A disc is deaf to some wavelengths. */
  Complex coupling(Wave wave, double hertz, double celsius) {
    double warmth = celsius - Wave.ROOM;
    double tuning = Math.sin(wave.number(hertz) * RADIUS * Math.sqrt(1 - debond));
    double lag = hertz / CORNER * Math.exp(softening * warmth);
    return new Complex(1, lag).reciprocal().multiply((1 - debond) * tuning * (1 + 0.002 * warmth));
  }

  /** In siemens, given what comes back to it from the plate for each volt. */
  Complex admittance(double hertz, double celsius, Complex echo) {
    double free = 2 * Math.PI * hertz * CAPACITANCE * (1 + 0.004 * (celsius - Wave.ROOM));
    return echo.multiply(CLAMPING)
        .add(1 - CLAMPING * (1 - debond))
        .multiply(new Complex(DIELECTRIC_LOSS * free, free));
  }
}
