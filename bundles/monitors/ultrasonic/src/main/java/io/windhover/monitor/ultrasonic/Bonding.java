package io.windhover.monitor.ultrasonic;

import java.util.Locale;
import java.util.Optional;

/**
 * Tells trouble with the patches from damage, which leaves coherence and gain much as they were.
 */
final class Bonding {

  /** The share of its gain that a path keeps while its patches hold. */
  private static final double LEAST_GAIN = 0.6;

  /** What bands with an unchanged pattern keep: at one temperature, and less per kelvin. */
  private static final double STEADY_GAIN = 0.92;

  private static final double GAIN_PER_KELVIN = 0.006;

  /** Large damage leaves few bands unchanged and may weaken those, but not to this. */
  private static final double SHADED_GAIN = 0.75;

  /** A band is unchanged under this, however wide its limit is. */
  private static final double UNCHANGED = 0.02;

  /** How far a sound patch's capacitance may move: at one temperature, and more per kelvin. */
  private static final double CAPACITANCE = 0.02;

  private static final double CAPACITANCE_PER_KELVIN = 0.006;

  private Bonding() {}

  /** Why the patches cannot be trusted at all, if so. */
  static Optional<String> failure(Comparison comparison, boolean admittance) {
    Match match = comparison.match();
    Fingerprint healthy = match.reference().fingerprint();
    int[] left = match.fingerprint().fitWith(healthy);
    if (2 * left.length < healthy.fit().length) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "Only %d of the %d learned bands are coherent; check patches, cables and drive.",
              left.length,
              healthy.fit().length));
    }
    double gain = match.gain(left);
    if (!admittance) {
      return gain >= LEAST_GAIN ? Optional.empty() : Optional.of(fallen(gain));
    }
    return Math.abs(gain - 1) <= CAPACITANCE + CAPACITANCE_PER_KELVIN * comparison.gap()
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The driven patch has %.0f %% of its capacitance; it may be %s.",
                100 * gain,
                gain > 1 ? "loose" : "broken"));
  }

  /**
   * Why a change may be a patch that has begun to peel, if so. That weakens even the bands whose
   * pattern it leaves alone, which an echo from damage hardly does.
   */
  static Optional<String> peeling(Comparison comparison) {
    int[] unchanged =
        comparison.judged().filter(band -> comparison.changes()[band] < UNCHANGED).toArray();
    double gain = comparison.match().gain(unchanged);
    boolean most = 2L * unchanged.length >= comparison.judged().count();
    return gain < (most ? STEADY_GAIN : SHADED_GAIN) - GAIN_PER_KELVIN * comparison.gap()
        ? Optional.of(fallen(gain))
        : Optional.empty();
  }

  private static String fallen(double gain) {
    return String.format(
        Locale.ROOT,
        "The response has fallen to %.0f %% across the bands; a patch may be loose.",
        100 * gain);
  }
}
