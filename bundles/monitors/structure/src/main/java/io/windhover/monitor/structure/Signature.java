package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.numerics.linear.Vectors;
import io.windhover.numerics.signal.Decimator;
import io.windhover.numerics.timeseries.Covariances;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * All that detection needs of a recording: the lagged covariances of its fit channels.
 *
 * @param channels those that were fit
 * @param covariances R_0, R_1 and so on, each row after row
 */
record Signature(Instant time, Conditions conditions, List<String> channels, double[] covariances) {

  /** The lags beyond those in use that {@link #quickened} interpolates from. */
  static final int SPARE_LAGS = 8;

  /** The share of the samples that fades in, and out. A hard edge would add broadband noise. */
  private static final double TAPER = 0.02;

  static Signature of(Recording recording, List<String> channels, Setup setup) {
    Decimator decimator = new Decimator(setup.decimation());
    double[][] samples =
        channels.stream()
            .map(name -> recording.signal(name).orElseThrow())
            .map(signal -> tapered(decimator.apply(signal.samples())))
            .toArray(double[][]::new);
    int count = samples.length;
    int lags = setup.lags();
    Covariances lagged = Covariances.of(samples, lags - 1);
    double[] covariances = new double[lags * count * count];
    for (int at = 0; at < covariances.length; at++) {
      int lag = at / (count * count);
      // The biased estimate, whose Toeplitz matrix is never indefinite.
      double bias = 1 - (double) lag / samples[0].length;
      covariances[at] = bias * lagged.get(lag, at / count % count, at % count);
    }
    return new Signature(recording.time(), recording.conditions(), channels, covariances);
  }

  static Signature from(Data data) {
    Conditions conditions = Conditions.NONE;
    for (Condition condition : Condition.values()) {
      if (has(data, condition)) {
        conditions = conditions.with(condition, data.number(condition.key()));
      }
    }
    return new Signature(
        timeOf(data), conditions, data.texts("channels"), data.numbers("covariances"));
  }

  static Instant timeOf(Data data) {
    return Instant.ofEpochSecond(data.count("time"));
  }

  static boolean has(Data data, String channel) {
    return data.texts("channels").contains(channel);
  }

  static boolean has(Data data, Condition condition) {
    return data.has(condition.key());
  }

  Data toData() {
    Data data =
        Data.EMPTY
            .with("time", time.getEpochSecond())
            .withTexts("channels", channels)
            .with("covariances", covariances);
    for (Condition condition : Condition.values()) {
      if (conditions.get(condition).isPresent()) {
        data = data.with(condition.key(), conditions.get(condition).getAsDouble());
      }
    }
    return data;
  }

  /** Of those of its channels alone. */
  Signature only(List<String> chosen) {
    return new Signature(time, conditions, chosen, mixed(picking(chosen)));
  }

  /** As if every frequency were higher by a small share: R(lag) becomes R(lag + share * lag). */
  Signature quickened(double share) {
    int size = channels.size() * channels.size();
    double[] changed = covariances.clone();
    for (int step = 1; step <= SPARE_LAGS; step++) {
      // The ideal differentiator under a cosine window. A central difference would fade well inside
      // the usable band, and the highest mode moves the indicators most.
      double window = Math.cos(Math.PI / 2 * step / (SPARE_LAGS + 1));
      double weight = (step % 2 == 1 ? window : -window) / step;
      for (int at = 0; at < changed.length - SPARE_LAGS * size; at++) {
        int lag = at / size;
        double difference = entry(lag + step, at % size) - entry(lag - step, at % size);
        changed[at] += share * lag * weight * difference;
      }
    }
    return new Signature(time, conditions, channels, changed);
  }

  private double entry(int lag, int cell) {
    int all = channels.size();
    int mirrored = cell % all * all + cell / all;
    return covariances[Math.abs(lag) * all * all + (lag < 0 ? mirrored : cell)];
  }

  /** The mixtures that are just those channels. */
  DMatrixRMaj picking(List<String> chosen) {
    DMatrixRMaj mix = new DMatrixRMaj(chosen.size(), channels.size());
    for (int row = 0; row < chosen.size(); row++) {
      mix.set(row, channels.indexOf(chosen.get(row)), 1);
    }
    return mix;
  }

  DMatrixRMaj atLag(int lag) {
    int all = channels.size();
    return DMatrixRMaj.wrap(
        all, all, Arrays.copyOfRange(covariances, lag * all * all, (lag + 1) * all * all));
  }

  /** The covariances of mixtures of the channels, with a row of {@code mix} for each mixture. */
  double[] mixed(DMatrixRMaj mix) {
    int all = channels.size();
    int lags = covariances.length / (all * all);
    int size = mix.numRows * mix.numRows;
    double[] mixed = new double[lags * size];
    for (int lag = 0; lag < lags; lag++) {
      DMatrixRMaj product = Matrices.sandwich(mix, atLag(lag), mix);
      System.arraycopy(product.data, 0, mixed, lag * size, size);
    }
    return mixed;
  }

  private static double[] tapered(double[] samples) {
    double[] tapered = Vectors.centred(samples);
    double edge = TAPER * samples.length;
    for (int index = 0; index + 0.5 < edge; index++) {
      double weight = 0.5 - 0.5 * Math.cos(Math.PI * (index + 0.5) / edge);
      tapered[index] *= weight;
      tapered[samples.length - 1 - index] *= weight;
    }
    return tapered;
  }
}
