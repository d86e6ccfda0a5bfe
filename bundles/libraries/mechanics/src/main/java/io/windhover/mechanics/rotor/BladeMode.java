package io.windhover.mechanics.rotor;

/**
 * A bending mode of a blade, scaled to a modal mass of one.
 *
 * @param stiffness the square of its angular frequency at rest
 * @param stiffening what that square gains per square of the rotor's speed, from tension
 * @param weight the modal force of a uniform acceleration of 1 m/s²
 * @param swing that of an acceleration which is 1 m/s² for each metre from the axis
 * @param cell metres between the {@code slopes}, which begin at the root
 */
public record BladeMode(
    double stiffness,
    double stiffening,
    double weight,
    double swing,
    double cell,
    double[] slopes) {

  /** So many metres from the root. */
  public double slope(double span) {
    int inner = inner(span);
    return slopes[inner] + (span / cell - inner) * (slopes[inner + 1] - slopes[inner]);
  }

  /** So many metres from the root. */
  public double deflection(double span) {
    int inner = inner(span);
    double sum = (span - inner * cell) * (slopes[inner] + slope(span)) / 2;
    for (int at = 0; at < inner; at++) {
      sum += cell * (slopes[at] + slopes[at + 1]) / 2;
    }
    return sum;
  }

  private int inner(double span) {
    return Math.min(slopes.length - 2, (int) (span / cell));
  }
}
