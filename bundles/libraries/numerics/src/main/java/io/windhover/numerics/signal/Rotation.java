package io.windhover.numerics.signal;

/**
 * The cosine and sine of an angle that grows from zero in equal steps, far cheaper than asking for
 * each. The error grows by about one rounding a step.
 */
public final class Rotation {
  private final double stepCosine;
  private final double stepSine;
  private double cosine = 1;
  private double sine;

  /** The step is in radians. */
  public Rotation(double step) {
    stepCosine = Math.cos(step);
    stepSine = Math.sin(step);
  }

  public double cosine() {
    return cosine;
  }

  public double sine() {
    return sine;
  }

  public void advance() {
    double before = cosine;
    cosine = before * stepCosine - sine * stepSine;
    sine = before * stepSine + sine * stepCosine;
  }
}
