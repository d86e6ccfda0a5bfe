package io.windhover.formats.scada;

import io.windhover.formats.FormatException;
import io.windhover.formats.source.Source;
import io.windhover.formats.table.Heading;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The column of a table that holds one field.
 *
 * @param toOwnUnit the way from its unit to the condition's
 */
public record ConditionColumn(
    Field field, int index, Heading heading, DoubleUnaryOperator toOwnUnit) {
  /** What loggers and historians write for a missing value. */
  private static final Set<Double> NO_VALUE =
      Set.of(
          -999.0,
          -999.9,
          -999.99,
          -6999.0,
          -7999.0,
          -9999.0,
          -99_999.0,
          -999_999.0,
          -32_768.0,
          32_767.0,
          65_535.0,
          99_999.0,
          999_999.0);

  private static final double FASTEST_WIND = 120;
  private static final double MOST_DEGREES = 200;

  /** Degrees; a nacelle's position may count the turns of its cable. */
  private static final double WIDEST_ANGLE = 1800;

  private static final double MOST_OF_RATED = 3;

  /** A value in the condition's unit; NaN for a code that stands for none. */
  public double convert(double stored) {
    // A large turbine does give 9999 kW.
    return Math.abs(stored) >= 999
            && (NO_VALUE.contains(stored) || (stored == 9999 && field != Field.POWER))
        ? Double.NaN
        : toOwnUnit.applyAsDouble(stored);
  }

  /**
   * Makes gaps of values that cannot be. If many are such, the unit is wrong, which is an error.
   */
  public void screen(double[] values, OptionalDouble ratedPower, Source source)
      throws FormatException {
    double most =
        switch (field) {
          case WIND_SPEED -> FASTEST_WIND;
          case TEMPERATURE -> MOST_DEGREES;
          case POWER -> MOST_OF_RATED * ratedPower.orElse(Double.POSITIVE_INFINITY);
          case YAW, PITCH -> WIDEST_ANGLE;
          case ROTOR_SPEED, GENERATOR_SPEED -> Double.POSITIVE_INFINITY;
        };
    long beyond = 0;
    for (double value : values) {
      beyond += Math.abs(value) > most ? 1 : 0;
    }
    if (beyond > 0
        && 4 * beyond >= DoubleStream.of(values).filter(Double::isFinite).count()
        && (beyond > 1 || values.length == 1)) {
      throw source.error(
          "column "
              + FormatException.quote(heading.text())
              + " is often above "
              + FormatException.plain(most)
              + " "
              + field.condition().unit()
              + ", so it seems to be in another unit; set conditions.units."
              + field.key()
              + " in turbine.yaml");
    }
    if (beyond > 0) {
      source.note(
          "values of "
              + FormatException.quote(heading.text())
              + " that cannot be are taken as gaps: "
              + beyond);
      Arrays.setAll(values, row -> Math.abs(values[row]) > most ? Double.NaN : values[row]);
    }
  }
}
