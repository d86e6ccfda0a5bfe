package io.windhover.numerics.decrement;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Tells forced lines from modes by place and sharpness, since signatures keep no phase. */
final class ForcedLines {

  /** No structure has less damping than this. */
  private static final double LEAST_DAMPING = 2e-4;

  /** In Hz; a peak this near to a multiple of one, as a share, is hum if it is this sharp. */
  private static final double[] MAINS = {50, 60};

  private static final double MAINS_TOLERANCE = 0.005;
  private static final double MAINS_DAMPING = 0.002;

  private static final int BLADES = 3;
  private static final int MAX_MULTIPLE = 8;

  /** A rotor's wandering speed moves its lines by this share, and blurs them to this damping. */
  private static final double ROTOR_TOLERANCE = 0.015;

  private static final double ROTOR_DAMPING = 0.025;

  /** Where blades pass, in Hz, and how well the lines that betray it agree. */
  private static final double SLOWEST = 0.15;

  private static final double FASTEST = 2;
  private static final double AGREEMENT = 0.006;

  private ForcedLines() {}

  /** {@code rotor} is in turns per second. */
  static List<Resonance> among(List<Resonance> all, OptionalDouble rotor) {
    double passing = rotor.isPresent() ? BLADES * rotor.getAsDouble() : bladePassing(all);
    return all.stream()
        .filter(each -> each.damping() < LEAST_DAMPING || isHum(each) || isRotor(each, passing))
        .toList();
  }

  private static boolean isHum(Resonance peak) {
    return peak.damping() < MAINS_DAMPING
        && Arrays.stream(MAINS)
            .map(mains -> mains * Math.rint(peak.frequency() / mains))
            .anyMatch(line -> liesAt(peak, line, MAINS_TOLERANCE));
  }

  private static boolean isRotor(Resonance peak, double passing) {
    double multiple = Math.rint(peak.frequency() / passing);
    return multiple <= MAX_MULTIPLE
        && liesAt(peak, multiple == 0 ? passing / BLADES : multiple * passing, ROTOR_TOLERANCE);
  }

  /** The lowest peak that has two of its next three multiples beside it, or NaN. */
  private static double bladePassing(List<Resonance> all) {
    return all.stream()
        .mapToDouble(Resonance::frequency)
        .filter(base -> base > SLOWEST && base < FASTEST)
        .filter(
            base ->
                IntStream.rangeClosed(2, 4)
                        .filter(
                            n -> all.stream().anyMatch(peak -> liesAt(peak, n * base, AGREEMENT)))
                        .count()
                    >= 2)
        .min()
        .orElse(Double.NaN);
  }

  private static boolean liesAt(Resonance peak, double line, double tolerance) {
    return peak.damping() < ROTOR_DAMPING && Math.abs(peak.frequency() - line) < tolerance * line;
  }
}
