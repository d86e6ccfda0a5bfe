package io.windhover.monitor.sensors;

import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.mechanics.BeamModel;
import io.windhover.mechanics.BendingMode;
import io.windhover.mechanics.Segment;
import io.windhover.mechanics.Taper;
import io.windhover.mechanics.Tower;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.stat.StatUtils;

/**
 * A steel cantilever of 1 m and 75 x 10 mm in 20 elements, with ten sensors at 1200 Hz. Its five
 * lowest modes, damped by 1 %, each get the same share of a white force.
 */
final class Beam {

  private static final int SAMPLES = 6000;
  private static final int RUN_IN = 3000;
  private static final double RATE = 1200;

  private final List<BendingMode> modes;

  /** {@code seventh} is the share of its stiffness that the seventh element has left. */
  Beam(double modulusFactor, double seventh) {
    // A solid rod with the bar's radius of gyration.
    double radius = 0.010 / Math.sqrt(3);
    List<Segment> elements = new ArrayList<>();
    while (elements.size() < 20) {
      elements.add(
          new Segment(
              "E" + (elements.size() + 1),
              0.05,
              new Taper(2 * radius, 2 * radius),
              new Taper(radius, radius),
              210e9 * modulusFactor,
              7850));
    }
    modes =
        BeamModel.of(new Tower(elements, 0, 0, OptionalDouble.empty()), 20)
            .modes(5, Map.of("E7", seventh));
  }

  /** Each sensor adds white noise of that share of its RMS. */
  IntFunction<Recording> recordings(double excitation, double noise) {
    return index -> {
      SplittableRandom random = new SplittableRandom(index);
      double[][] motions = new double[10][SAMPLES];
      modes.forEach(
          mode ->
              add(
                  mode,
                  excitation,
                  new SplittableRandom(index * 7L + modes.indexOf(mode)),
                  motions));
      List<Signal> signals = new ArrayList<>();
      for (double[] motion : motions) {
        double own = noise * Math.sqrt(StatUtils.variance(motion));
        signals.add(
            Signal.of(
                "s" + (signals.size() + 1),
                Quantity.VELOCITY,
                SAMPLES,
                at -> motion[at] + own * random.nextGaussian()));
      }
      return new Recording(
          "tower",
          "beam",
          Instant.EPOCH.plusSeconds(3600L * index),
          RATE,
          signals,
          Conditions.NONE);
    };
  }

  private static void add(
      BendingMode mode, double excitation, SplittableRandom seed, double[][] motions) {
    SplittableRandom random = seed.split();
    double step = 2 * Math.PI * mode.frequency() / RATE;
    Complex pole = new Complex(-0.01 * step, step).exp();
    double[] shape =
        IntStream.rangeClosed(1, motions.length)
            .mapToDouble(sensor -> mode.displacement(sensor / 10.0))
            .toArray();
    Complex state = Complex.ZERO;
    for (int at = -RUN_IN; at < SAMPLES; at++) {
      state = state.multiply(pole).add(excitation * Math.sqrt(step) * random.nextGaussian());
      for (int sensor = 0; at >= 0 && sensor < shape.length; sensor++) {
        motions[sensor][at] += shape[sensor] * state.getReal();
      }
    }
  }
}
