package io.windhover.simulation.plate;

/**
 * The two lowest guided waves of a glass-fibre laminate. Each depends in its own way on frequency,
 * direction and temperature, so no single stretch undoes what warmth does.
 */
enum Wave {
  /** Bending: slow and strongly dispersive, and carried by the resin, which softens. */
  FLEXURAL(1, 0.012, -6e-4),

  /** Stretching: fast, and carried by the fibres. */
  EXTENSIONAL(0.5, 0.006, -3e-4);

  /** In °C. */
  static final double ROOM = 20;

  /** In m/s, and the root of bending stiffness over mass per area in m²/s. */
  private static final double SHEAR_SPEED = 1400;

  private static final double PLATE_SPEED = 3400;
  private static final double BENDING = 6;

  /** Along the fibres waves are faster by this share, and warmth slows them less by this one. */
  private static final double FASTER = 0.08;

  private static final double STEADIER = 0.25;

  private final double strength;
  private final double loss;
  private final double speedPerKelvin;

  Wave(double strength, double loss, double speedPerKelvin) {
    this.strength = strength;
    this.loss = loss;
    this.speedPerKelvin = speedPerKelvin;
  }

  /** How well a patch excites it. */
  double strength() {
    return strength;
  }

  /** In rad/m, at room temperature and averaged over directions. */
  double number(double hertz) {
    double omega = 2 * Math.PI * hertz;
    return this == FLEXURAL
        ? Math.sqrt(omega / BENDING + Math.pow(omega / SHEAR_SPEED, 2))
        : omega / PLATE_SPEED * (1 + 0.05 * Math.pow(hertz / 2e5, 2));
  }

  /** The factor on {@link #number} for a direction, in radians from the fibres. */
  double slowness(double direction, double celsius) {
    double along = Math.cos(2 * direction);
    double warmth = celsius - ROOM;
    double softening = speedPerKelvin * warmth * (1 + warmth / 200) * (1 - STEADIER * along);
    return 1 / ((1 + FASTER * along) * (1 + softening));
  }

  /** Nepers per radian. */
  double loss(double celsius) {
    return loss * Math.exp(0.01 * (celsius - ROOM));
  }
}
