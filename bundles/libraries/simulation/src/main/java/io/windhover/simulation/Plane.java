package io.windhover.simulation;

/** The two planes in which the tower bends. They turn with the nacelle. */
public enum Plane {
  /** Along the rotor's axis. */
  FORE_AFT,
  /** Across it. */
  SIDE_SIDE;

  /** How much of this plane's motion a sensor sees; both angles are compass degrees. */
  double seenAlong(double azimuth, double yaw) {
    double angle = Math.toRadians(azimuth - yaw);
    return this == FORE_AFT ? Math.cos(angle) : Math.sin(angle);
  }
}
