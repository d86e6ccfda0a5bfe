package io.windhover.monitor.modes;

import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import java.time.Instant;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** A seeded recording, summed from exact resonators, forced lines and noise. */
final class Synthetic {
  private final Random random;
  private final double rate;
  private final double[][] samples;

  Synthetic(long seed, int channels, double rate, double seconds) {
    random = new Random(new Random(seed).nextLong());
    this.rate = rate;
    samples = new double[channels][(int) (rate * seconds)];
  }

  /** A mode with a standard deviation of one, and that shape. Damping is in percent. */
  Synthetic mode(double frequency, double damping, double... shape) {
    double step = 2 * Math.PI * frequency / rate;
    double zeta = damping / 100;
    double radius = Math.exp(-zeta * step);
    double feedback = 2 * radius * Math.cos(step * Math.sqrt(1 - zeta * zeta));
    double[] motion = new double[samples[0].length];
    double last = 0;
    double before = 0;
    for (int t = (int) (-3 / (zeta * step)); t < motion.length; t++) {
      double next = feedback * last - radius * radius * before + random.nextGaussian();
      before = last;
      last = next;
      motion[Math.max(0, t)] = next;
    }
    return add(motion, 1 / Math.sqrt(StatUtils.variance(motion)), shape);
  }

  /** A line whose frequency swings by the share {@code wander}, in step with every other line. */
  Synthetic line(double frequency, double wander, double... shape) {
    double[] motion = new double[samples[0].length];
    double phase = 2 * Math.PI * random.nextDouble();
    for (int t = 0; t < motion.length; t++) {
      double swing = 0.6 * Math.sin(t / rate / 23) + 0.4 * Math.sin(t / rate / 9);
      phase += 2 * Math.PI * frequency / rate * (1 + wander * swing);
      motion[t] = Math.sin(phase);
    }
    return add(motion, Math.sqrt(2), shape);
  }

  Synthetic noise(double deviation) {
    for (double[] channel : samples) {
      for (int t = 0; t < channel.length; t++) {
        channel[t] += deviation * random.nextGaussian();
      }
    }
    return this;
  }

  /** The shape of a chain's mode, counted from 1, on all channels. */
  double[] chain(int mode) {
    return IntStream.rangeClosed(1, samples.length)
        .mapToDouble(at -> Math.sin((2 * mode - 1) * Math.PI * at / (2 * samples.length + 1.3)))
        .toArray();
  }

  /** Its channels are c1, c2 and so on. */
  Recording recording() {
    return new Recording(
        "tower",
        "synthetic",
        Instant.EPOCH,
        rate,
        IntStream.range(0, samples.length)
            .mapToObj(at -> Signal.of("c" + (at + 1), Quantity.ACCELERATION, samples[at]))
            .toList(),
        Conditions.NONE);
  }

  private Synthetic add(double[] motion, double scale, double[] shape) {
    for (int channel = 0; channel < samples.length; channel++) {
      for (int t = 0; t < motion.length; t++) {
        samples[channel][t] += scale * shape[channel] * motion[t];
      }
    }
    return this;
  }
}
