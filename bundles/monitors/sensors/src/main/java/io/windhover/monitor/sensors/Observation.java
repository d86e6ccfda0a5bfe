package io.windhover.monitor.sensors;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.numerics.redundancy.Bands;
import io.windhover.numerics.redundancy.MissingData;
import io.windhover.numerics.timeseries.Covariances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the checks need of the channels that passed screening in one recording. */
final class Observation {

  static final int MAX_CHANNELS = 64;
  static final int MIN_SAMPLES = 256;

  /** Spectral lines in the narrowest band, unless the channels are many. */
  private static final int MIN_LINES = 16;

  /** The size that the Kalman filter's state aims at. */
  private static final int STATE_SIZE = 32;

  private static final int MAX_ORDER = 8;

  /** Rounding to 24 bits leaves about this share of a channel's variance in any band. */
  private static final double ROUNDING = 1e-16;

  private final List<String> names;
  private final double[][] vibrations;
  private final List<Trend> trends = new ArrayList<>();
  private final Bands layout;
  private final Matrices bands;
  private final int length;

  /** The set-up decides the bands, so that recordings of different lengths compare. */
  Observation(List<Signal> signals, Setup setup) {
    names = signals.stream().map(Signal::name).toList();
    length = signals.isEmpty() ? 0 : signals.get(0).length();
    vibrations = signals.stream().map(Signal::samples).toArray(double[][]::new);
    for (double[] samples : vibrations) {
      trends.add(Trend.removeFrom(samples));
    }
    layout = new Bands(setup.length(), Math.max(MIN_LINES, 2 * setup.channels()));
    double[][][] covariances = layout.covariances(vibrations);
    for (double[][] band : covariances) {
      for (int channel = 0; channel < band.length; channel++) {
        band[channel][channel] +=
            ROUNDING * Math.pow(trends.get(channel).rms(), 2) + Float.MIN_NORMAL;
      }
    }
    bands = new Matrices(names, covariances);
  }

  /** Speed, pulse and temperature channels do not. */
  static boolean vibrates(Quantity quantity) {
    return quantity != Quantity.ROTATION
        && quantity != Quantity.PULSES
        && quantity != Quantity.TEMPERATURE;
  }

  /** Strain, tilt and their like do not: thrust and yaw move their mean by many times their RMS. */
  static boolean keepsItsZero(Quantity quantity) {
    return switch (quantity) {
      case DISPLACEMENT, STRAIN, STRESS, RATIO, ANGLE, FORCE, MOMENT -> false;
      default -> true;
    };
  }

  List<String> names() {
    return names;
  }

  /** The covariances within each band. */
  Matrices bands() {
    return bands;
  }

  double width(int band) {
    return layout.width(band);
  }

  /** How many independent values the band holds. */
  double values(int band) {
    return layout.degreesOfFreedom(band, length);
  }

  Trend trend(String channel) {
    return trends.get(names.indexOf(channel));
  }

  /** The samples without their trend; not a copy. */
  double[] vibration(String channel) {
    return vibrations[names.indexOf(channel)];
  }

  /**
   * By band and channel, the share of the variance that the rest of these channels does not explain
   * in this very recording. Gains, signs, yaw and damage leave it alone.
   */
  double[][] unexplained(List<String> channels) {
    List<MissingData> estimates = bands.only(channels).estimates(0);
    double[][] shares = new double[estimates.size()][channels.size()];
    for (int band = 0; band < shares.length; band++) {
      MissingData own = estimates.get(band);
      double overfit = values(band) / Math.max(1, values(band) - channels.size() + 1);
      Arrays.setAll(shares[band], channel -> Math.min(1, overfit * own.unexplained(channel)));
    }
    return shares;
  }

  /** The lagged covariances, from lag 0 to the order of the Kalman filter's model. */
  Matrices lagged(List<String> channels) {
    int count = channels.size();
    int order = Math.max(1, Math.min(MAX_ORDER, STATE_SIZE / count));
    Covariances covariances =
        Covariances.of(channels.stream().map(this::vibration).toArray(double[][]::new), order);
    double[][][] lagged = new double[order + 1][count][count];
    for (int lag = 0; lag <= order; lag++) {
      for (int row = 0; row < count; row++) {
        for (int column = 0; column < count; column++) {
          lagged[lag][row][column] = covariances.get(lag, row, column) * (length - lag) / length;
        }
      }
    }
    for (int channel = 0; channel < count; channel++) {
      // A channel that is all trend, such as a counter, has no vibration at all.
      lagged[0][channel][channel] += Float.MIN_NORMAL;
    }
    return new Matrices(channels, lagged);
  }
}
