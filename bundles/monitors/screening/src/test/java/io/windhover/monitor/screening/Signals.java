package io.windhover.monitor.screening;

import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Ten minutes of made-up tower vibration at 25 Hz. */
final class Signals {

  static final double RATE = 25;
  static final int LENGTH = 15_000;

  private static final double[] FREQUENCIES = {0.32, 2.6};

  private Signals() {}

  static Recording recording(Signal... signals) {
    return new Recording("tower", "test", Instant.EPOCH, RATE, List.of(signals), Conditions.NONE);
  }

  /** Accelerations named c0, c1 and so on. */
  static Recording recording(double[][] channels) {
    return recording(
        IntStream.range(0, channels.length)
            .mapToObj(index -> Signal.of("c" + index, Quantity.ACCELERATION, channels[index]))
            .toArray(Signal[]::new));
  }

  static Signal sine(String name, Quantity quantity, double amplitude, double frequency) {
    return Signal.of(
        name, quantity, LENGTH, at -> amplitude * Math.sin(2 * Math.PI * frequency * at / RATE));
  }

  /**
   * Two modes in each of two planes, the first of about unit RMS. Even channels see one plane.
   *
   * @param gustiness the standard deviation of the logarithm of the excitation's strength
   */
  static double[][] tower(int count, double gustiness, long seed) {
    Random random = new Random(seed);
    double[] strength = new double[LENGTH];
    double gust = random.nextGaussian();
    for (int at = 0; at < LENGTH; at++) {
      gust = 0.996 * gust + Math.sqrt(1 - 0.996 * 0.996) * random.nextGaussian();
      strength[at] = Math.exp(gustiness * gust);
    }
    double[][] channels = new double[count][];
    for (int channel = 0; channel < count; channel++) {
      channels[channel] =
          random.doubles(LENGTH).map(unused -> 0.02 * random.nextGaussian()).toArray();
    }
    for (int plane = 0; plane < 2; plane++) {
      for (int mode = 0; mode < FREQUENCIES.length; mode++) {
        double[] force = new double[LENGTH];
        for (int at = 0; at < LENGTH; at++) {
          force[at] = strength[at] * random.nextGaussian() * (mode == 0 ? 0.08 : 0.05);
        }
        excite(channels, plane, mode, force);
      }
    }
    return channels;
  }

  /** Sets a mode ringing in the first plane, with that first amplitude. */
  static void jolt(double[][] channels, int mode, int at, double amplitude) {
    double[] force = new double[LENGTH];
    force[at] = amplitude;
    excite(channels, 0, mode, force);
  }

  private static void excite(double[][] channels, int plane, int mode, double[] force) {
    double angle = 2 * Math.PI * FREQUENCIES[mode] / RATE;
    double radius = Math.exp(-0.02 * angle);
    double last = 0;
    double now = 0;
    for (int at = 0; at < LENGTH; at++) {
      double next =
          2 * radius * Math.cos(angle) * now - radius * radius * last + Math.sin(angle) * force[at];
      last = now;
      now = next;
      for (int channel = plane; channel < channels.length; channel += 2) {
        double height = 1 - 0.1 * (channel - plane);
        channels[channel][at] += now * (mode == 0 ? height * height : Math.sin(2.8 * height));
      }
    }
  }
}
