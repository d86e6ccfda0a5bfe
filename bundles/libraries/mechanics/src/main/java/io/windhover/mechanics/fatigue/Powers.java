package io.windhover.mechanics.fatigue;

/**
 * Every cycle is raised to a curve's slope. That is mostly a small whole number, and then cheap.
 */
public final class Powers {
  private Powers() {}

  public static double of(double base, double exponent) {
    double square = base * base;
    if (exponent == 3) {
      return square * base;
    }
    if (exponent == 4) {
      return square * square;
    }
    return exponent == 5 ? square * square * base : Math.pow(base, exponent);
  }
}
