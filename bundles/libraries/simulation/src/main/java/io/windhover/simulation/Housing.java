package io.windhover.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** The way from gears and bearings to one sensor: a direct path, and resonances beside it. */
final class Housing {

  /** The recorder's filter lets nothing above this share of the rate through. */
  static final double HIGHEST = 0.45;

  /** What a blow gives to the resonances next to the one that it suits. */
  private static final double NEIGHBOUR_SHARE = 0.3;

  /** With the frequency in Hz, the damping as a share of critical, and the gain at its peak. */
  private record Resonance(double frequency, double damping, double gain) {}

  private final double rate;
  private final List<Resonance> resonances = new ArrayList<>();

  /** Each sensor sees the nominal resonances, in Hz and rising, a little differently. */
  Housing(List<Double> nominal, double rate, SplittableRandom random) {
    this.rate = rate;
    for (double frequency : nominal) {
      Resonance resonance =
          new Resonance(
              frequency * random.nextDouble(0.92, 1.08),
              random.nextDouble(0.02, 0.06),
              random.nextDouble(2, 5));
      if (resonance.frequency < HIGHEST * rate) {
        resonances.add(resonance);
      }
    }
  }

  /** Whether the recorder hears any resonance, without which no blow would show. */
  boolean rings() {
    return !resonances.isEmpty();
  }

  /** What the sensor makes of a steady excitation. */
  double[] pass(double[] excitation) {
    double[] response = excitation.clone();
    for (Resonance resonance : resonances) {
      ring(resonance, resonance.gain, excitation, response);
    }
    return response;
  }

  /**
   * What it makes of blows, in no set scale. They ring mostly the resonance that is nearest to
   * their {@code pitch} in Hz, which the noise of the healthy machine rings as well.
   */
  double[] strike(double[] blows, double pitch) {
    Resonance nearest =
        resonances.stream()
            .min(Comparator.comparingDouble(each -> Math.abs(Math.log(each.frequency / pitch))))
            .orElseThrow();
    int main = resonances.indexOf(nearest);
    double[] response = new double[blows.length];
    for (int each = Math.max(0, main - 1); each <= main + 1 && each < resonances.size(); each++) {
      Resonance resonance = resonances.get(each);
      double equalEnergy = 1 / Math.sqrt(resonance.frequency * resonance.damping);
      ring(resonance, equalEnergy * (each == main ? 1 : NEIGHBOUR_SHARE), blows, response);
    }
    return response;
  }

  /** Adds the output of a two-pole band-pass filter whose peak is {@code gain}. */
  private void ring(Resonance resonance, double gain, double[] input, double[] sum) {
    double pace = 2 * Math.PI * resonance.frequency / rate;
    double decay = Math.exp(-2 * resonance.damping * pace);
    double feedback = (1 + decay) * Math.cos(pace);
    double scale = gain * (1 - decay) / 2;
    double last = 0;
    double earlier = 0;
    for (int index = 0; index < input.length; index++) {
      // The constant keeps a dying ring away from subnormal numbers, which are very slow.
      double state = input[index] + 1e-30 - decay * earlier + feedback * last;
      sum[index] += scale * (state - earlier);
      earlier = last;
      last = state;
    }
  }
}
