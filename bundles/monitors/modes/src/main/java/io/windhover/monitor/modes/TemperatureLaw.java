package io.windhover.monitor.modes;

/**
 * How one mode's frequency follows temperature: a straight line through its logarithm, drawn
 * towards a published slope for as long as the data cannot tell their own.
 *
 * @param temperature the mean in °C
 * @param level the mean logarithm of the frequency
 * @param temperatureSquares this and the next two are sums about those means
 */
record TemperatureLaw(
    double count,
    double temperature,
    double level,
    double temperatureSquares,
    double products,
    double levelSquares) {

  static final TemperatureLaw UNTAUGHT = new TemperatureLaw(0, 0, 0, 0, 0, 0);

  private static final double REFERENCE = 20;

  /** Per kelvin, as measured on a hybrid tower, and how far another tower may be from it. */
  private static final double PUBLISHED = -3.3e-4;

  private static final double PUBLISHED_DOUBT = 2e-4;

  /** The relative scatter of a frequency that is assumed at first, with the weight of so many. */
  private static final double USUAL_SCATTER = 0.005;

  private static final double USUAL_WEIGHT = 2;

  /** Weather lasts, so that about this many recordings tell as much as one independent one. */
  private static final double ALIKE = 4;

  /** Deviations beyond so many times the scatter count as that many. */
  private static final double OUTLIER = 4;

  /** The logarithm of a frequency, no further from the expected one than a sound value lies. */
  private double clipped(double logarithm, double expected) {
    double reach = OUTLIER * Math.sqrt(variance());
    return Math.max(expected - reach, Math.min(expected + reach, logarithm));
  }

  /** After one more healthy recording, by Welford's update. */
  TemperatureLaw taught(double celsius, double frequency) {
    double warmer = celsius - temperature;
    double logarithm = Math.log(frequency);
    double higher =
        (count < Track.WINDOW ? logarithm : clipped(logarithm, level + slope() * warmer)) - level;
    double share = count / (count + 1);
    return new TemperatureLaw(
        count + 1,
        temperature + warmer / (count + 1),
        level + higher / (count + 1),
        temperatureSquares + share * warmer * warmer,
        products + share * warmer * higher,
        levelSquares + share * higher * higher);
  }

  /** The relative change of frequency per kelvin. */
  double slope() {
    return (products + priorWeight() * PUBLISHED) / (temperatureSquares + priorWeight());
  }

  /** The standard error of the {@link #slope}. */
  double slopeError() {
    return Math.sqrt(ALIKE * variance() / (temperatureSquares + priorWeight()));
  }

  /** What the logarithm of a frequency at that temperature would be at 20 °C. */
  double normalised(double logarithm, double celsius) {
    return logarithm - slope() * (celsius - REFERENCE);
  }

  double[] toNumbers() {
    return new double[] {count, temperature, level, temperatureSquares, products, levelSquares};
  }

  static TemperatureLaw from(double[] saved) {
    return new TemperatureLaw(saved[0], saved[1], saved[2], saved[3], saved[4], saved[5]);
  }

  private double priorWeight() {
    return ALIKE * variance() / (PUBLISHED_DOUBT * PUBLISHED_DOUBT);
  }

  private double variance() {
    double explained = temperatureSquares > 0 ? products * products / temperatureSquares : 0;
    double left = Math.max(0, levelSquares - explained);
    return (left + USUAL_WEIGHT * USUAL_SCATTER * USUAL_SCATTER)
        / (Math.max(0, count - 2) + USUAL_WEIGHT);
  }
}
