package io.windhover.monitor.localization;

import io.windhover.api.monitor.Data;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.monitor.localization.Upstream.Seen;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A structure as its sensors know it: some true modes. The hour of a recording is its seed.
 *
 * @param frequencies in Hz
 * @param shapes {@code [mode][channel]}
 */
record Plant(List<String> channels, double[] frequencies, double[][] shapes) {

  private static final double DAMPING = 0.01;
  private static final int RUN_IN = 4000;

  /** The modes with errors of 0.1 % in frequency and 1 % of each shape's largest value. */
  Seen identified(int hour, Conditions conditions) {
    SplittableRandom random = new SplittableRandom(hour);
    List<Data> modes = new ArrayList<>();
    for (int mode = 0; mode < frequencies.length; mode++) {
      double largest = Arrays.stream(shapes[mode]).map(Math::abs).max().orElseThrow();
      double scale = (random.nextBoolean() ? 1 : -1) / largest;
      modes.add(
          Data.EMPTY
              .with("number", mode + 1)
              .with("frequency", frequencies[mode] * (1 + 0.001 * random.nextGaussian()))
              .with(
                  "shape",
                  Arrays.stream(shapes[mode])
                      .map(value -> scale * value + 0.01 * random.nextGaussian())
                      .toArray()));
    }
    Data shared =
        Data.EMPTY.with("settled", true).withTexts("channels", channels).withList("modes", modes);
    return new Seen(time(hour), conditions, shared);
  }

  List<Seen> identified(int from, int to) {
    return IntStream.range(from, to).mapToObj(hour -> identified(hour, Conditions.NONE)).toList();
  }

  /** Each mode has 1 % damping and is driven by white noise. Each sensor adds 5 % of noise. */
  Recording recording(int hour, double rate, int samples) {
    SplittableRandom random = new SplittableRandom(hour);
    double[][] motions = new double[channels.size()][samples];
    for (int mode = 0; mode < frequencies.length; mode++) {
      double angle = 2 * Math.PI * frequencies[mode] / rate;
      double radius = Math.exp(-DAMPING * angle);
      double gain = Math.sin(angle) * Math.sqrt(angle);
      double last = 0;
      double earlier = 0;
      for (int at = -RUN_IN; at < samples; at++) {
        double next =
            radius * (2 * Math.cos(angle) * last - radius * earlier) + gain * random.nextGaussian();
        earlier = last;
        last = next;
        for (int channel = 0; channel < motions.length && at >= 0; channel++) {
          motions[channel][at] += shapes[mode][channel] * next;
        }
      }
    }
    List<Signal> signals = new ArrayList<>();
    for (double[] motion : motions) {
      double noise = 0.05 * Math.sqrt(Arrays.stream(motion).map(x -> x * x).sum() / samples);
      signals.add(
          Signal.of(
              channels.get(signals.size()),
              Quantity.ACCELERATION,
              samples,
              at -> motion[at] + noise * random.nextGaussian()));
    }
    return new Recording("tower", "plant", time(hour), rate, signals, Conditions.NONE);
  }

  private static Instant time(int hour) {
    return Instant.EPOCH.plusSeconds(3600L * hour);
  }
}
