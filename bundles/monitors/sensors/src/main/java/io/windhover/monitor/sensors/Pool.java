package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Data;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * The sums over the learning recordings in which the same channels were well. Each matrix enters at
 * a level of one, so that a storm counts no more than a breeze. Levels and powers enter as
 * logarithms.
 */
record Pool(Data sums) {

  static Pool of(Observation observation, List<String> channels) {
    Matrices bands = observation.bands().only(channels);
    double[] levels = IntStream.range(0, bands.count()).mapToDouble(bands::logLevel).toArray();
    Matrices lagged = observation.lagged(channels);
    double level = Math.exp(lagged.logLevel(0));
    double[][] unexplained = observation.unexplained(channels);
    int size = channels.size();
    double[] ownPowers =
        IntStream.range(0, bands.count() * size)
            .mapToDouble(
                at ->
                    Math.log(
                        bands.variance(at / size, at % size) * unexplained[at / size][at % size]))
            .toArray();
    return new Pool(
        Data.EMPTY
            .withTexts("channels", channels)
            .with("count", 1)
            .with("levels", levels)
            .with("ownPowers", ownPowers)
            .with(
                "bands",
                Matrices.from(channels, bands.flat(), band -> Math.exp(-levels[band])).flat())
            .with("lagged", DoubleStream.of(lagged.flat()).map(value -> value / level).toArray()));
  }

  /** The other is over the same channels. */
  Pool plus(Pool other) {
    Data total = sums.with("count", count() + other.count());
    for (String name : List.of("levels", "ownPowers", "bands", "lagged")) {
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

  Healthy healthy() {
    double[] factors =
        DoubleStream.of(sums.numbers("levels"))
            .map(sum -> Math.exp(sum / count()) / count())
            .toArray();
    return new Healthy(
        Matrices.from(channels(), sums.numbers("bands"), band -> factors[band]),
        DoubleStream.of(sums.numbers("ownPowers")).map(sum -> Math.exp(sum / count())).toArray());
  }

  /** The healthy lagged covariances, up to a common factor. */
  Matrices lagged() {
    return Matrices.from(channels(), sums.numbers("lagged"), lag -> 1);
  }
}
