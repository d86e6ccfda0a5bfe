package io.windhover.numerics.modal;

import io.windhover.numerics.signal.Rotation;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.stat.StatUtils;

/** Recognises a forced line on its own: under random loads a mode's amplitude and phase drift. */
final class Tones {
  private static final int AMPLITUDES = 15;

  /** The relative variance of a line's amplitude: always allowed, more per decay, and at most. */
  private static final double RIPPLE = 0.002;

  private static final double RIPPLE_PER_DECAY = 0.001;
  private static final double MAX_RIPPLE = 0.03;

  private static final int PHASORS = 64;

  /** Ratios of power: a line's nearest bins to those further out, and the line to the nearest. */
  private static final double MAX_SKIRT = 3;

  private static final double MIN_PURITY = 60;

  private Tones() {}

  static boolean isTone(Peak peak) {
    return hasSteadyAmplitude(peak) || isSinusoid(peak);
  }

  /** Holds for a line that wanders in frequency too. The broader a mode, the less it is steady. */
  private static boolean hasSteadyAmplitude(Peak peak) {
    double spacing = peak.seconds() / (AMPLITUDES + 1);
    double[] amplitudes =
        Arrays.stream(peak.motion(AMPLITUDES, spacing, 2 * spacing))
            .mapToDouble(Complex::norm)
            .toArray();
    double power = Math.pow(StatUtils.mean(amplitudes), 2);
    double allowed = RIPPLE + RIPPLE_PER_DECAY * peak.decays() + peak.noise(2 * spacing) / power;
    return StatUtils.variance(amplitudes) / power < Math.min(allowed, MAX_RIPPLE);
  }

  /**
   * Holds for a line beside a mode too. Around its best sinusoid a mode has skirts that fall with
   * distance, however lightly it is damped, where a line has only the background.
   */
  private static boolean isSinusoid(Peak peak) {
    double spacing = peak.seconds() / (PHASORS + 1);
    Complex[] motion = peak.motion(PHASORS, spacing, 2 * spacing);
    double nominal = peak.frequency() * spacing * PHASORS;
    double cycles = nominal;
    double greatest = -1;
    for (int step = -100; step <= 100; step++) {
      double power = power(motion, nominal + step / 100.0);
      if (power > greatest) {
        greatest = power;
        cycles = nominal + step / 100.0;
      }
    }
    double skirt = powerBeside(motion, cycles, 1, 3);
    return skirt < MAX_SKIRT * powerBeside(motion, cycles, 4, 12)
        && power(motion, cycles) > MIN_PURITY * skirt;
  }

  /** The mean at whole cycles to both sides, where the sinusoid itself leaks nothing. */
  private static double powerBeside(Complex[] motion, double cycles, int from, int to) {
    return IntStream.rangeClosed(from, to)
        .mapToDouble(
            offset -> (power(motion, cycles - offset) + power(motion, cycles + offset)) / 2)
        .average()
        .orElseThrow();
  }

  /** Of the Fourier coefficient for so many cycles over all the values. */
  private static double power(Complex[] motion, double cycles) {
    Rotation turn = new Rotation(-2 * Math.PI * cycles / motion.length);
    double real = 0;
    double imaginary = 0;
    for (Complex value : motion) {
      real += value.getReal() * turn.cosine() - value.getImaginary() * turn.sine();
      imaginary += value.getReal() * turn.sine() + value.getImaginary() * turn.cosine();
      turn.advance();
    }
    return real * real + imaginary * imaginary;
  }
}
