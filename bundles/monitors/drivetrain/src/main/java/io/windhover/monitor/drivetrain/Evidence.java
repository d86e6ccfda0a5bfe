package io.windhover.monitor.drivetrain;

import io.windhover.mechanics.drivetrain.Signature;
import io.windhover.numerics.rotating.EnvelopeSpectrum;
import java.util.Arrays;

/**
 * The comb of lines that speaks most for one fault.
 *
 * @param order at which it strikes, slip included
 * @param harmonics the bins of the harmonics that are credited to it
 * @param sidebands whether sidebands are credited too
 * @param significance the comb's excess over noise, as a multiple of what noise can reach
 */
record Evidence(
    Suspect suspect,
    EnvelopeSpectrum band,
    double order,
    int[] harmonics,
    boolean sidebands,
    double significance) {

  Signature signature() {
    return suspect.signature();
  }

  boolean isSignificant() {
    return significance >= 1;
  }

  /** The prominence of its strongest harmonic. */
  double peak() {
    return Arrays.stream(harmonics).mapToDouble(band::prominence).max().orElse(0);
  }

  /** The depth of its deepest harmonic. */
  double depth() {
    return Arrays.stream(harmonics).mapToDouble(band::depth).max().orElse(0);
  }
}
