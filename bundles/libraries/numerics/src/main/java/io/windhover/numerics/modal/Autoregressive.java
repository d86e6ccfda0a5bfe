package io.windhover.numerics.modal;

import io.windhover.numerics.timeseries.VectorAutoregression;
import java.util.ArrayList;
import java.util.List;

/** Poles from the companion matrices of vector autoregressions. */
final class Autoregressive {
  private static final int MAX_STATES = 128;
  private static final int MAX_LAGS = 60;
  private static final int SAMPLES_PER_STATE = 8;
  private static final int ORDERS = 7;

  private Autoregressive() {}

  static List<List<Pole>> poles(Band band) {
    int channels = band.components();
    int maxLags =
        Math.min(MAX_LAGS, Math.min(MAX_STATES, band.length() / SAMPLES_PER_STATE) / channels);
    VectorAutoregression fit = new VectorAutoregression(band.samples(), maxLags);
    List<List<Pole>> poles = new ArrayList<>();
    int stride = Math.max(1, maxLags / (2 * ORDERS));
    for (int lags = maxLags; lags > 1 && poles.size() < ORDERS; lags -= stride) {
      int states = lags * channels;
      double[][] coefficients = fit.coefficients(lags);
      double[][] companion = new double[states][states];
      double[][] output = new double[channels][states];
      for (int row = 0; row < channels; row++) {
        companion[row] = coefficients[row];
        output[row][row] = 1;
      }
      for (int row = channels; row < states; row++) {
        companion[row][row - channels] = 1;
      }
      poles.add(new StateSpace(companion, output).poles(band.rate(), Pole::isPlausible));
    }
    return poles;
  }
}
