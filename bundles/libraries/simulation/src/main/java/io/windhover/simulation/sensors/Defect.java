package io.windhover.simulation.sensors;

import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A way in which one sensor fails, and what its size means. */
public enum Defect {
  /** Only white noise is left, of this share of the signal's RMS, about a small offset. */
  DEAD("is dead", 0.01, 0, 10),
  /** The value stands still for this last share of each recording. */
  STUCK("is stuck", 0.5, 0.01, 1),
  /** White noise is added. The size is the signal's RMS over that of the noise. */
  NOISE("is noisy", 2, 0.001, 1e6),
  /** The zero rises by so much, in the SI unit, in the course of each recording. */
  DRIFT("drifts", 0.05, -1e9, 1e9),
  /** The zero is off by so much, in the SI unit. */
  BIAS("is biased", 0.05, -1e9, 1e9),
  /** Samples are cut off at so many times the RMS from the mean. */
  CLIP("clips", 1.5, 0.01, 100),
  /** Samples are multiplied by this factor. */
  GAIN("has a wrong gain", 0.7, 0.0001, 10_000),
  /** The sign is reversed; it has no size. */
  POLARITY("is reversed", 1, 1, 1),
  /** A few single samples are off by so many times the RMS. */
  SPIKES("has spikes", 20, 1, 1e6),
  /** The sensor follows the structure through a first-order lag with this corner, in Hz. */
  LOOSE("is loose", 1, 0.001, 1e6);

  private static final int SPIKE_COUNT = 5;

  private final String phrase;
  private final double usualSize;
  private final double least;
  private final double most;

  Defect(String phrase, double usualSize, double least, double most) {
    this.phrase = phrase;
    this.usualSize = usualSize;
    this.least = least;
    this.most = most;
  }

  /** Its name in configuration and tables. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Words that follow the channel's name. */
  public String phrase() {
    return phrase;
  }

  public double usualSize() {
    return usualSize;
  }

  public double leastSize() {
    return least;
  }

  public double greatestSize() {
    return most;
  }

  /** Gives the faulty sample for each index, when asked for them in order. */
  IntToDoubleFunction spoil(double[] healthy, double rate, double size, SplittableRandom random) {
    int length = healthy.length;
    double mean = DoubleStream.of(healthy).average().orElseThrow();
    double rms =
        Math.sqrt(
            DoubleStream.of(healthy).map(value -> (value - mean) * (value - mean)).sum() / length);
    return switch (this) {
      case DEAD -> at -> size * rms * (1 + random.nextGaussian());
      case STUCK -> at -> healthy[Math.min(at, (int) ((1 - size) * length))];
      case NOISE -> at -> healthy[at] + rms / size * random.nextGaussian();
      case DRIFT -> at -> healthy[at] + size * at / length;
      case BIAS -> at -> healthy[at] + size;
      case CLIP -> at -> Math.max(mean - size * rms, Math.min(mean + size * rms, healthy[at]));
      case GAIN -> at -> size * healthy[at];
      case POLARITY -> at -> -healthy[at];
      case SPIKES -> {
        Set<Integer> places =
            random.ints(SPIKE_COUNT, 0, length).boxed().collect(Collectors.toSet());
        yield at -> healthy[at] + (places.contains(at) ? size * rms : 0);
      }
      case LOOSE -> lagging(healthy, 1 - Math.exp(-2 * Math.PI * size / rate));
    };
  }

  private static IntToDoubleFunction lagging(double[] healthy, double step) {
    double[] lagged = healthy.clone();
    for (int at = 1; at < lagged.length; at++) {
      lagged[at] = lagged[at - 1] + step * (healthy[at] - lagged[at - 1]);
    }
    return at -> lagged[at];
  }
}
