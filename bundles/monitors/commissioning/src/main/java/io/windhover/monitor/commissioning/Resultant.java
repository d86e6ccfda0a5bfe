package io.windhover.monitor.commissioning;

import io.windhover.api.monitor.Data;
import java.util.Optional;

/** A sum of unit vectors, which is how angles are averaged. */
record Resultant(double cosines, double sines, double count) {

  static final Resultant NONE = new Resultant(0, 0, 0);

  /** Student's t for 99 % at the fewest values that are ever judged, which is 8. */
  private static final double COVERAGE = 3.5;

  private static final int LEAST_COUNT = 8;

  /** Angles that agree less than this have no mean worth giving. */
  private static final double LEAST_AGREEMENT = 0.6;

  static Resultant in(Data data, String name) {
    if (!data.has(name)) {
      return NONE;
    }
    double[] sums = data.numbers(name);
    return new Resultant(sums[0], sums[1], sums[2]);
  }

  Data addedTo(Data data, String name) {
    return data.with(name, new double[] {cosines, sines, count});
  }

  Resultant with(double radians) {
    return new Resultant(cosines + Math.cos(radians), sines + Math.sin(radians), count + 1);
  }

  /** As if of no more than so many angles, so that old ones fade. */
  Resultant limitedTo(int memory) {
    double share = Math.min(1, memory / count);
    return new Resultant(share * cosines, share * sines, share * count);
  }

  /** In radians. */
  double mean() {
    return Math.atan2(sines, cosines);
  }

  /** From 0 for angles all round to 1 for angles that are the same. */
  double agreement() {
    return count > 0 ? Math.min(1, Math.hypot(cosines, sines) / count) : 0;
  }

  /**
   * The mean, if there are enough angles and they agree.
   *
   * @param harmonic what each angle was multiplied by
   * @param floor in degrees: the uncertainty that no averaging removes
   */
  Optional<Angle> angle(int harmonic, double floor) {
    if (count < LEAST_COUNT || agreement() < LEAST_AGREEMENT) {
      return Optional.empty();
    }
    double error = Math.sqrt(-2 * Math.log(agreement()) / (count - 1));
    return Optional.of(
        new Angle(
            Math.toDegrees(mean()) / harmonic,
            Math.hypot(floor, COVERAGE * Math.toDegrees(error) / harmonic)));
  }
}
