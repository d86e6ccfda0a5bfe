package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Data;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * The sums over the learning recordings in which the same channels were well. Each matrix enters at
 * a level of one, so that a storm counts no more than a breeze.
 */
record Pool(Data sums) {

  static Pool of(Observation observation, List<String> channels) {
    Matrices bands = observation.bands().only(channels);
    double[] levels = IntStream.range(0, bands.count()).mapToDouble(bands::logLevel).toArray();
    Matrices lagged = observation.lagged(channels);
    double level = Math.exp(lagged.logLevel(0));
    return new Pool(
        Data.EMPTY
            .withTexts("channels", channels)
            .with("count", 1)
            .with("levels", levels)
            .with(
                "bands",
                Matrices.from(channels, bands.flat(), band -> Math.exp(-levels[band])).flat())
            .with("lagged", DoubleStream.of(lagged.flat()).map(value -> value / level).toArray()));
  }

  /** The other is over the same channels. */
  Pool plus(Pool other) {
    Data total = sums.with("count", count() + other.count());
    for (String name : List.of("levels", "bands", "lagged")) {
      total = total.with(name, MathArrays.ebeAdd(sums.numbers(name), other.sums.numbers(name)));
    }
    return new Pool(total);
  }

  List<String> channels() {
    return sums.texts("channels");
  }

  long count() {
    return sums.count("count");
  }

  /** The healthy covariances within each band, at their usual level. */
  Matrices bands() {
    double[] factors =
        DoubleStream.of(sums.numbers("levels"))
            .map(sum -> Math.exp(sum / count()) / count())
            .toArray();
    return Matrices.from(channels(), sums.numbers("bands"), band -> factors[band]);
  }

  /** The healthy lagged covariances, up to a common factor. */
  Matrices lagged() {
    return Matrices.from(channels(), sums.numbers("lagged"), lag -> 1);
  }
}
