package io.windhover.numerics.decrement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Frequency domain decomposition, from signatures alone and with no settings. Peaks are sought at
 * ever coarser resolution, so that both sharp and broad ones are found.
 *
 * @param modes by rising frequency
 * @param lines what the rotor, the mains or another steady tone forces
 * @param spectrum the first singular value from 0 Hz to half the rate, at the finest resolution
 */
public record Decomposition(List<Resonance> modes, List<Resonance> lines, double[] spectrum) {

  /** The shortest signature, in lags. */
  public static final int MIN_LENGTH = 64;

  /** Signatures are trusted up to this share of the time that they were averaged for. */
  private static final double TRUSTED = 1 / 5.0;

  /** More is no structural mode. */
  private static final double MAX_DAMPING = 0.15;

  private record Peak(double frequency, double bandwidth, double[] vector) {}

  /** The longest power of two that is trusted in a signature from so many samples. */
  public static int lengthFor(double samples) {
    return Integer.highestOneBit((int) (TRUSTED * samples));
  }

  /**
   * Needs at least {@link #MIN_LENGTH} trusted lags.
   *
   * @param highest in Hz
   * @param rotor turns per second, if known
   */
  public static Decomposition of(Signatures signatures, double highest, OptionalDouble rotor) {
    int trusted = lengthFor(signatures.seconds() * signatures.rate());
    int longest = Math.min(signatures.length(), trusted);
    SingularSpectrum finest = new SingularSpectrum(signatures, longest);
    List<Peak> peaks = new ArrayList<>();
    addPeaks(finest, highest, peaks);
    for (int lags = longest / 2; lags >= MIN_LENGTH; lags /= 2) {
      addPeaks(new SingularSpectrum(signatures, lags), highest, peaks);
    }
    List<Resonance> all = new ArrayList<>();
    for (Peak peak : peaks) {
      new Decay(signatures, peak.vector)
          .near(peak.frequency, peak.bandwidth, room(peak.frequency, peaks))
          .filter(found -> Math.abs(found.damping()) < MAX_DAMPING)
          .ifPresent(all::add);
    }
    all.sort(Comparator.comparingDouble(Resonance::frequency));
    List<Resonance> lines = ForcedLines.among(all, rotor);
    all.removeAll(lines);
    return new Decomposition(List.copyOf(all), lines, finest.values());
  }

  /** Adds those that no finer resolution has shown. */
  private static void addPeaks(SingularSpectrum spectrum, double highest, List<Peak> peaks) {
    for (int bin : spectrum.peaks()) {
      double frequency = spectrum.frequency(bin);
      if (frequency <= highest
          && peaks.stream()
              .allMatch(known -> Math.abs(known.frequency - frequency) > spectrum.bandwidth())) {
        peaks.add(new Peak(frequency, spectrum.bandwidth(), spectrum.vector(bin)));
      }
    }
  }

  /** Hz to the nearest other peak, or to zero. */
  private static double room(double frequency, List<Peak> peaks) {
    return peaks.stream()
        .mapToDouble(other -> Math.abs(other.frequency - frequency))
        .filter(distance -> distance > 0)
        .reduce(frequency, Math::min);
  }
}
