package io.windhover.monitor.commissioning;

import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.complex.Complex;

/**
 * Ten minutes of a first mode pair in random wind, modelled on the parked tower that Botz (2022)
 * measured: 0.273 Hz fore-aft and 0.274 Hz side-side. Each has an RMS of one without a stop.
 *
 * @param foreAft damping in percent
 * @param sideSide damping in percent
 * @param stop the amplitude that a stop leaves fore-aft after two minutes; half of it sideways
 */
record Ringing(double foreAft, double sideSide, double stop) {

  static final double FREQUENCY = 0.273;

  private static final double RATE = 5;
  private static final int SAMPLES = 3000;

  /** As the channels n87 and e87, with the fore-aft axis at that compass direction. */
  Recording recording(int seed, double heading, Conditions conditions) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] along = mode(FREQUENCY, foreAft, stop, random);
    double[] across = mode(0.274, sideSide, stop / 2, random);
    double cosine = Math.cos(Math.toRadians(heading));
    double sine = Math.sin(Math.toRadians(heading));
    List<Signal> signals =
        List.of(
            Signal.of(
                "n87",
                Quantity.ACCELERATION,
                SAMPLES,
                at -> cosine * along[at] - sine * across[at]),
            Signal.of(
                "e87",
                Quantity.ACCELERATION,
                SAMPLES,
                at -> sine * along[at] + cosine * across[at]));
    return new Recording("tower", "ringing", Instant.EPOCH, RATE, signals, conditions);
  }

  private static double[] mode(
      double frequency, double percent, double kick, SplittableRandom random) {
    Complex step =
        new Complex(-percent / 100, Math.sqrt(1 - percent * percent / 1e4))
            .multiply(2 * Math.PI * frequency / RATE)
            .exp();
    double gust = Math.sqrt(1 - Math.pow(step.norm(), 2));
    Complex state = new Complex(random.nextGaussian(), random.nextGaussian());
    double[] samples = new double[SAMPLES];
    for (int at = 0; at < SAMPLES; at++) {
      double push = at == SAMPLES / 5 ? kick : 0;
      state =
          state
              .multiply(step)
              .add(new Complex(gust * random.nextGaussian(), gust * random.nextGaussian() + push));
      samples[at] = state.getReal();
    }
    return samples;
  }
}
