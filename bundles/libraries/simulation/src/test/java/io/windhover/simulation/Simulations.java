package io.windhover.simulation;

import io.windhover.numerics.signal.Spectrum;
import io.windhover.testkit.Turbines;
import java.util.stream.IntStream;

/** Simulations for tests. */
final class Simulations {

  private Simulations() {}

  /** The default turbine with these keys in its simulator section. */
  static Simulation with(String keys) {
    return Simulation.of(Turbines.of("measurements: {tower: {}}\nsimulator: {" + keys + "}"));
  }

  static double[] samples(Simulation simulation, int index, String channel) {
    return simulation.recordings(index).get(0).signal(channel).orElseThrow().samples();
  }

  /** The integral over a band of the density times the frequency to a power. */
  static double moment(Spectrum spectrum, double from, double to, int power) {
    return IntStream.range(0, spectrum.density().length)
        .filter(bin -> spectrum.frequency(bin) >= from && spectrum.frequency(bin) < to)
        .mapToDouble(
            bin ->
                spectrum.density()[bin]
                    * Math.pow(spectrum.frequency(bin), power)
                    * spectrum.resolution())
        .sum();
  }
}
