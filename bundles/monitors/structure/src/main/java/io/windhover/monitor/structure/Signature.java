package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import io.windhover.api.recording.Signal;
import io.windhover.numerics.signal.Decimator;
import io.windhover.numerics.timeseries.Covariances;
import java.util.List;
import org.hipparchus.stat.StatUtils;

/**
 * All that detection needs of a recording: the lagged covariances of its fit channels.
 *
 * @param covariances R_0, R_1 and so on, each row after row
 */
record Signature(List<String> channels, double[] covariances) {

  /** The share of the samples that fades in, and out. A hard edge would add broadband noise. */
  private static final double TAPER = 0.02;

  static Signature of(List<Signal> signals, Setup setup) {
    Decimator decimator = new Decimator(setup.decimation());
    double[][] samples =
        signals.stream()
            .map(signal -> tapered(decimator.apply(signal.samples())))
            .toArray(double[][]::new);
    int count = samples.length;
    int lags = 2 * setup.order();
    Covariances lagged = Covariances.of(samples, lags - 1);
    double[] covariances = new double[lags * count * count];
    for (int at = 0; at < covariances.length; at++) {
      int lag = at / (count * count);
      // The biased estimate, whose Toeplitz matrix is never indefinite.
      double bias = 1 - (double) lag / samples[0].length;
      covariances[at] = bias * lagged.get(lag, at / count % count, at % count);
    }
    return new Signature(signals.stream().map(Signal::name).toList(), covariances);
  }

  static Signature from(Data data) {
    return new Signature(channelsOf(data), data.numbers("covariances"));
  }

  /** Quicker than reading the whole. */
  static List<String> channelsOf(Data data) {
    return data.texts("channels");
  }

  Data toData() {
    return Data.EMPTY.withTexts("channels", channels).with("covariances", covariances);
  }

  double variance(String channel) {
    return covariances[channels.indexOf(channel) * (channels.size() + 1)];
  }

  /** The moments of some of the channels, each divided by its scale. */
  Moments moments(List<String> chosen, double[] scales) {
    int[] places = chosen.stream().mapToInt(channels::indexOf).toArray();
    int count = places.length;
    int all = channels.size();
    double[] scaled = new double[covariances.length / (all * all) * count * count];
    for (int at = 0; at < scaled.length; at++) {
      int lag = at / (count * count);
      int row = at / count % count;
      int column = at % count;
      scaled[at] =
          covariances[(lag * all + places[row]) * all + places[column]]
              / (scales[row] * scales[column]);
    }
    return new Moments(count, scaled);
  }

  private static double[] tapered(double[] samples) {
    double mean = StatUtils.mean(samples);
    double[] tapered = new double[samples.length];
    for (int index = 0; index < samples.length; index++) {
      double inside =
          (Math.min(index, samples.length - 1 - index) + 0.5) / (TAPER * samples.length);
      double weight = inside < 1 ? 0.5 - 0.5 * Math.cos(Math.PI * inside) : 1;
      tapered[index] = weight * (samples[index] - mean);
    }
    return tapered;
  }
}
