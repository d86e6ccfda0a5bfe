package io.windhover.monitor.structure;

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
import java.util.stream.IntStream;

/**
 * A steel cantilever of 1 m and 75 x 10 mm in 20 elements, with five modes of 1 % damping under
 * white noise, sampled at 1200 Hz. Each sensor adds noise of 5 % of its usual RMS.
 */
final class Cantilever {

  private static final double RATE = 1200;
  private static final double DAMPING = 0.01;
  private static final double NOISE = 0.05;
  private static final int RUN_IN = 4000;

  private final List<BendingMode> modes;
  private final int sensors;
  private final int samples;

  /** {@code loss} is the percentage of its stiffness that the seventh element has lost. */
  Cantilever(int sensors, int samples, double loss) {
    this.sensors = sensors;
    this.samples = samples;
    // The model knows tubes only. A solid rod with the bar's radius of gyration has its modes.
    double diameter = 4 * 0.010 / Math.sqrt(12);
    Taper outer = new Taper(diameter, diameter);
    Taper wall = new Taper(diameter / 2, diameter / 2);
    List<Segment> elements =
        IntStream.rangeClosed(1, 20)
            .mapToObj(number -> new Segment("E" + number, 0.05, outer, wall, 210e9, 7850))
            .toList();
    modes =
        BeamModel.of(new Tower(elements, 0, 0, OptionalDouble.empty()), 20)
            .modes(5, Map.of("E7", 1 - loss / 100));
  }

  /** Those with the numbers from one up to another, which are their seeds and their hours. */
  List<Recording> recordings(int from, int to) {
    return IntStream.range(from, to).mapToObj(number -> recording(number, 1)).toList();
  }

  /** The sensors' noise stays as it is when {@code excitation} is not 1. */
  Recording recording(int number, double excitation) {
    SplittableRandom random = new SplittableRandom(number);
    List<double[]> responses = modes.stream().map(mode -> response(mode, random)).toList();
    List<Signal> signals = new ArrayList<>();
    for (int sensor = 1; sensor <= sensors; sensor++) {
      double height = (double) sensor / sensors;
      double[] motion = new double[samples];
      double variance = 0;
      for (int mode = 0; mode < modes.size(); mode++) {
        double shape = modes.get(mode).displacement(height);
        variance += shape * shape;
        for (int at = 0; at < samples; at++) {
          motion[at] += excitation * shape * responses.get(mode)[RUN_IN + at];
        }
      }
      double noise = NOISE * Math.sqrt(variance);
      signals.add(
          Signal.of(
              "s" + sensor,
              Quantity.VELOCITY,
              samples,
              at -> motion[at] + noise * random.nextGaussian()));
    }
    Instant time = Instant.EPOCH.plusSeconds(3600L * number);
    return new Recording("tower", "cantilever", time, RATE, signals, Conditions.NONE);
  }

  /** Of about unit variance. */
  private double[] response(BendingMode mode, SplittableRandom random) {
    double angle = 2 * Math.PI * mode.frequency() / RATE;
    double radius = Math.exp(-DAMPING * angle);
    double gain = 2 * Math.sin(angle) * Math.sqrt(DAMPING * angle);
    double feedback = 2 * radius * Math.cos(angle);
    double[] response = new double[RUN_IN + samples];
    for (int at = 2; at < response.length; at++) {
      response[at] =
          feedback * response[at - 1]
              - radius * radius * response[at - 2]
              + gain * random.nextGaussian();
    }
    return response;
  }
}
