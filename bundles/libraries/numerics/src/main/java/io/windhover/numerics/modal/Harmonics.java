package io.windhover.numerics.modal;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.hipparchus.complex.Complex;

/**
 * Tells the lines that a three-bladed rotor forces from the structure's own modes. Low damping is
 * no proof, since steel can have less than a wandering line seems to. But lines keep in phase with
 * each other however the speed wanders, and modes do not, whatever the ratio of their frequencies.
 */
final class Harmonics {
  private static final int BLADES = 3;

  /** Multiples of the blade-passing frequency: up to 9P, the place alone makes a line. */
  private static final int CERTAIN_MULTIPLE = 3;

  private static final int MAX_MULTIPLE = 8;

  /** Above 9P, a peak in a line's place is taken for it if it shows less damping than this. */
  private static final double SHARP = 0.004;

  /** How far from its place a line may lie, as a share of its frequency: its own half-width. */
  private static final double MIN_TOLERANCE = 0.015;

  private static final double MAX_TOLERANCE = 0.04;

  /** The phase coherence of two lines: the least, and what is enough however narrow they are. */
  private static final double LOCKED = 0.4;

  private static final double SURELY_LOCKED = 0.8;

  /** Chance gives a coherence below this over the root of the number of independent phases. */
  private static final double CHANCE = 2.8;

  private static final int WINDOW_CYCLES = 8;
  private static final int MAX_WINDOWS = 200;

  private Harmonics() {}

  /**
   * The peaks that are forced.
   *
   * @param rotor turns per second
   */
  static Set<Peak> among(List<Peak> peaks, OptionalDouble rotor) {
    Set<Peak> forced = new HashSet<>(peaks.stream().filter(Tones::isTone).toList());
    rotor.ifPresent(turns -> forced.addAll(family(peaks, BLADES * turns)));
    for (Peak base : peaks) {
      for (Peak upper : peaks) {
        long multiple = Math.round(upper.frequency() / base.frequency());
        if (multiple >= 2 && multiple <= 4 && locked(base, upper, multiple)) {
          forced.add(base);
          forced.add(upper);
          if (multiple == 2) {
            forced.addAll(family(peaks, base.frequency()));
          }
        }
      }
    }
    return forced;
  }

  /** The peaks at 1P, 3P, 6P and so on. */
  private static List<Peak> family(List<Peak> peaks, double bladePassing) {
    List<Peak> bases = peaks.stream().filter(peak -> liesAt(peak, bladePassing)).toList();
    return peaks.stream()
        .filter(
            peak -> {
              long multiple = Math.round(peak.frequency() / bladePassing);
              double line = multiple == 0 ? bladePassing / BLADES : multiple * bladePassing;
              return multiple <= MAX_MULTIPLE
                  && liesAt(peak, line)
                  && (multiple <= CERTAIN_MULTIPLE
                      || peak.mode().damping() < SHARP
                      || bases.stream().anyMatch(base -> coherence(base, peak, multiple) > LOCKED));
            })
        .toList();
  }

  private static boolean liesAt(Peak peak, double line) {
    double tolerance = Math.max(MIN_TOLERANCE, Math.min(MAX_TOLERANCE, peak.mode().damping()));
    return Math.abs(peak.frequency() / line - 1) < tolerance;
  }

  /** Whether two peaks keep in phase better than two modes would that drift apart only slowly. */
  private static boolean locked(Peak base, Peak upper, long multiple) {
    double drifts = (upper.decays() + multiple * multiple * base.decays()) / 2;
    double chance = Math.min(SURELY_LOCKED, CHANCE / Math.sqrt(drifts));
    return coherence(base, upper, multiple) > Math.max(LOCKED, chance);
  }

  /**
   * 1 if the upper peak's phase runs exactly so many times as fast as the base's, and 0 if a
   * recording this short could show as much by chance.
   */
  private static double coherence(Peak base, Peak upper, long multiple) {
    if (Math.abs(upper.frequency() / (multiple * base.frequency()) - 1) > MAX_TOLERANCE) {
      return 0;
    }
    double window = WINDOW_CYCLES / base.frequency();
    int count = (int) Math.min(MAX_WINDOWS, 2 * base.seconds() / window - 1);
    double spacing = (base.seconds() - window) / (count - 1);
    Complex[] slow = base.motion(count, spacing, window);
    Complex[] fast = upper.motion(count, spacing, window);
    Complex sum = Complex.ZERO;
    double total = 0;
    for (int index = 0; index < count; index++) {
      Complex unwind = new Complex(0, -multiple * slow[index].getArgument()).exp();
      sum = sum.add(fast[index].multiply(unwind));
      total += fast[index].norm();
    }
    double coherence = sum.norm() / total;
    return coherence > CHANCE / Math.sqrt(count) ? coherence : 0;
  }
}
