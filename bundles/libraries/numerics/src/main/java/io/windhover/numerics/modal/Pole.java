package io.windhover.numerics.modal;

/**
 * An oscillation of one model, which may be the structure's or the model's own.
 *
 * @param order the number of states of that model
 * @param frequency undamped, in Hz
 * @param damping as a fraction of critical
 */
public record Pole(int order, double frequency, double damping, Shape shape) {
  private static final double MAX_DAMPING = 0.15;

  /** Steady lines scatter to both sides of zero, and must be found in order to be recognised. */
  private static final double MIN_DAMPING = -0.005;

  /** Whether a structure's mode, or a forced line, can show that damping. */
  static boolean isPlausible(double damping) {
    return damping > MIN_DAMPING && damping < MAX_DAMPING;
  }
}
