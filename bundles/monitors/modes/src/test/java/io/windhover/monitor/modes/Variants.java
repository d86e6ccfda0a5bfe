package io.windhover.monitor.modes;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.numerics.signal.Decimator;
import io.windhover.numerics.signal.Fft;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** Altered copies of a recording, which hold the same modes. */
final class Variants {
  private Variants() {}

  static Map<String, Recording> of(Recording whole) {
    int length = whole.length();
    int channels = whole.signals().size();
    Random random = new Random(1);
    Map<String, Recording> variants = new LinkedHashMap<>();
    variants.put("as it is", whole);
    variants.put("first half", map(whole, 1, y -> Arrays.copyOf(y, length / 2)));
    variants.put("second half", map(whole, 1, y -> Arrays.copyOfRange(y, length / 2, length)));
    variants.put("odd channels", select(whole, at -> at % 2 == 0));
    variants.put("no first channel", select(whole, at -> at > 0));
    variants.put("last two channels", select(whole, at -> at >= channels - 2));
    variants.put("10 % noise", map(whole, 1, y -> noisy(y, 0.1, random)));
    variants.put("50 % noise", map(whole, 1, y -> noisy(y, 0.5, random)));
    variants.put("half the rate", map(whole, 0.5, new Decimator(2)::apply));
    variants.put("1.5 times the rate", map(whole, 1.5, Variants::faster));
    return variants;
  }

  private static Recording map(Recording whole, double speedUp, UnaryOperator<double[]> change) {
    return with(
        whole,
        speedUp * whole.rate(),
        whole.signals().stream()
            .map(
                signal ->
                    Signal.of(signal.name(), signal.quantity(), change.apply(signal.samples())))
            .toList());
  }

  private static Recording select(Recording whole, IntPredicate keep) {
    List<Signal> all = whole.signals();
    return with(
        whole,
        whole.rate(),
        IntStream.range(0, all.size()).filter(keep).mapToObj(all::get).toList());
  }

  private static Recording with(Recording whole, double rate, List<Signal> signals) {
    return new Recording(
        whole.measurement(), whole.source(), whole.time(), rate, signals, whole.conditions());
  }

  private static double[] noisy(double[] samples, double share, Random random) {
    double deviation = share * Math.sqrt(StatUtils.variance(samples));
    return Arrays.stream(samples).map(y -> y + deviation * random.nextGaussian()).toArray();
  }

  private static double[] faster(double[] samples) {
    int size = samples.length * 3 / 2;
    return Fft.of(size).inverse(Arrays.copyOf(Fft.of(samples.length).forward(samples), size + 2));
  }
}
