package io.windhover.monitor.localization;

import io.windhover.monitor.localization.Features.Sample;
import io.windhover.numerics.regression.RobustRidge;
import io.windhover.numerics.regression.SerialCorrelation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How far one feature has moved since the onset, under like conditions. It is the coefficient of
 * "after the onset" in a robust regression on temperature, wind speed and the turn of the shape.
 *
 * @param error its standard error
 * @param residuals for each sample
 */
record Shift(double size, double error, double[] residuals) {

  /** The relative change of a frequency per kelvin, as measured on a hybrid tower. */
  private static final double PUBLISHED_SLOPE = -3.3e-4;

  /** How much a feature may follow one kelvin, one m/s, and a quarter turn. */
  private static final double PER_KELVIN = 3e-4;

  private static final double PER_WIND = 1e-3;
  private static final double PER_TURN = 0.01;

  /** For the level before the onset and for the shift, which are not held back. */
  private static final double FREE = 100;

  private static final double LEAST_SCATTER = 1e-6;

  /** One for each feature. The first {@code healthy} samples are from before the onset. */
  static List<Shift> of(List<Sample> samples, int healthy) {
    double[] warmth = centred(samples, sample -> sample.observation().temperature());
    List<double[]> columns = new ArrayList<>();
    columns.add(
        IntStream.range(0, samples.size()).mapToDouble(at -> at < healthy ? 0 : 1).toArray());
    columns.add(samples.stream().mapToDouble(sample -> 1).toArray());
    columns.add(warmth);
    columns.add(centred(samples, sample -> sample.observation().windSpeed()));
    int size = samples.get(0).turn().getRowDimension();
    // The diagonal adds up to 1, so its first entry says nothing new.
    for (int entry = 1; entry < size * size; entry++) {
      int row = entry / size;
      int column = entry % size;
      if (column <= row) {
        columns.add(centred(samples, sample -> sample.turn().getEntry(row, column)));
      }
    }
    double[] spreads = new double[columns.size()];
    Arrays.fill(spreads, PER_TURN);
    System.arraycopy(new double[] {FREE, FREE, PER_KELVIN, PER_WIND}, 0, spreads, 0, 4);
    double[][] rows = new double[samples.size()][];
    Arrays.setAll(rows, at -> columns.stream().mapToDouble(column -> column[at]).toArray());

    List<Shift> shifts = new ArrayList<>();
    for (int feature = 0; feature < samples.get(0).values().length; feature++) {
      double[] values = new double[samples.size()];
      for (int at = 0; at < values.length; at++) {
        values[at] =
            samples.get(at).values()[feature] - (feature == 0 ? PUBLISHED_SLOPE * warmth[at] : 0);
      }
      RobustRidge fit = RobustRidge.fit(rows, values, spreads, LEAST_SCATTER);
      double error = fit.errors()[0] * Math.sqrt(SerialCorrelation.inflation(fit.residuals()));
      shifts.add(new Shift(fit.coefficients()[0], error, fit.residuals()));
    }
    return shifts;
  }

  /** About the mean, which also stands in where a value is unknown. */
  private static double[] centred(List<Sample> samples, ToDoubleFunction<Sample> condition) {
    double[] values = samples.stream().mapToDouble(condition).toArray();
    double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
    return Arrays.stream(values).map(value -> Double.isFinite(value) ? value - mean : 0).toArray();
  }
}
