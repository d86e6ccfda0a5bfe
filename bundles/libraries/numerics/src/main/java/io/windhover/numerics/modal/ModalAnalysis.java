package io.windhover.numerics.modal;

import io.windhover.numerics.signal.Decimator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Finds a structure's modes in its ambient vibration, with nothing picked by hand.
 *
 * <p>The recording is analysed at a ladder of rates, each a quarter of the last, and each answers
 * for the top two octaves that it holds. So every mode is seen over several of its periods by small
 * models, wherever it lies. At each rate, models of rising order give poles; those that stay put
 * form a {@link Cluster}; a cluster must be a {@link Peak} of the data; and {@link Harmonics} sets
 * aside what is forced.
 *
 * @param maxFrequency in Hz; may be infinite
 */
public record ModalAnalysis(Method method, double maxFrequency) {
  private static final int MIN_SAMPLES = 256;
  private static final int STEP = 4;

  /** The ladder ends where the next rate would leave fewer samples than this. */
  private static final int ENOUGH_SAMPLES = 1000;

  /** The share of the recorded rate that is searched. */
  private static final double TOP = 0.45;

  /**
   * What a recording holds.
   *
   * @param modes by rising frequency
   * @param harmonics the frequencies in Hz of the forced lines that were left out
   * @param poles the stabilisation diagram
   */
  public record Findings(List<Mode> modes, List<Double> harmonics, List<Dot> poles) {}

  /**
   * A pole in the stabilisation diagram.
   *
   * @param order the number of states of its model
   */
  public record Dot(double frequency, int order, boolean stable) {}

  /** The highest frequency in Hz that is searched at that sampling rate. */
  public double highest(double rate) {
    return Math.min(maxFrequency, TOP * rate);
  }

  /** The fewest samples that can be analysed at that rate. */
  public long minSamples(double rate) {
    int factor = Decimator.factorFor(rate, maxFrequency);
    return Decimator.inputFor(MIN_SAMPLES, factor);
  }

  /**
   * Analyses finite samples, as {@code [channel][sample]}, of any mix of units.
   *
   * @param rotor turns per second, if known
   */
  public Findings of(double[][] channels, double rate, OptionalDouble rotor) {
    if (channels[0].length < minSamples(rate)) {
      throw new IllegalArgumentException("needs " + minSamples(rate) + " samples or more");
    }
    int factor = Decimator.factorFor(rate, maxFrequency);
    double[][] samples = factor == 1 ? channels : new Decimator(factor).apply(channels);
    Band band = new Band(samples, rate / factor);
    Rung found = analyse(band).between(0, highest(rate));
    while (band.length() / STEP >= ENOUGH_SAMPLES) {
      samples = new Decimator(STEP).apply(samples);
      band = new Band(samples, band.rate() / STEP);
      found = found.above(analyse(band), Decimator.USABLE * band.rate());
    }
    List<Peak> peaks =
        found.peaks.stream().sorted(Comparator.comparingDouble(Peak::frequency)).toList();
    Set<Peak> forced = Harmonics.among(peaks, rotor);
    return new Findings(
        distinct(peaks.stream().filter(peak -> !forced.contains(peak))),
        peaks.stream().filter(forced::contains).map(Peak::frequency).toList(),
        found.poles);
  }

  private Rung analyse(Band band) {
    List<List<Pole>> poles = band.components() == 0 ? List.of() : method.poles(band);
    List<Cluster> clusters = Cluster.among(poles);
    Set<Pole> stable =
        clusters.stream().flatMap(cluster -> cluster.poles().stream()).collect(Collectors.toSet());
    return new Rung(
        clusters.stream()
            .map(cluster -> new Peak(band, cluster))
            .filter(peak -> peak.significance() > 1)
            .toList(),
        poles.stream()
            .flatMap(List::stream)
            .map(pole -> new Dot(pole.frequency(), pole.order(), stable.contains(pole)))
            .toList());
  }

  /** Of peaks that are one mode it keeps the highest, and rather one whose decay can be seen. */
  private static List<Mode> distinct(Stream<Peak> peaks) {
    List<Peak> ranked =
        peaks
            .sorted(
                Comparator.<Peak, Boolean>comparing(peak -> peak.decays() < 1)
                    .thenComparingDouble(peak -> -peak.height()))
            .toList();
    List<Peak> kept = new ArrayList<>();
    for (Peak peak : ranked) {
      if (!peak.repeats(kept)) {
        kept.add(peak);
      }
    }
    return kept.stream()
        .map(Peak::mode)
        .sorted(Comparator.comparingDouble(Mode::frequency))
        .toList();
  }

  /** What one rate of the ladder found, or several joined. */
  private record Rung(List<Peak> peaks, List<Dot> poles) {
    Rung between(double from, double to) {
      return new Rung(
          peaks.stream().filter(peak -> peak.frequency() > from && peak.frequency() <= to).toList(),
          poles.stream().filter(dot -> dot.frequency > from && dot.frequency <= to).toList());
    }

    /** Joins in the widest gap just under {@code limit}, so that no mode is lost or doubled. */
    Rung above(Rung lower, double limit) {
      double from = 0.75 * limit;
      double[] edges =
          DoubleStream.concat(
                  DoubleStream.of(from, limit),
                  between(from, limit).and(lower.between(from, limit)).peaks.stream()
                      .mapToDouble(Peak::frequency))
              .sorted()
              .toArray();
      int widest = 1;
      for (int gap = 2; gap < edges.length; gap++) {
        widest = edges[gap] - edges[gap - 1] > edges[widest] - edges[widest - 1] ? gap : widest;
      }
      double seam = (edges[widest] + edges[widest - 1]) / 2;
      return lower.between(0, seam).and(between(seam, Double.POSITIVE_INFINITY));
    }

    private Rung and(Rung other) {
      return new Rung(
          Stream.concat(peaks.stream(), other.peaks.stream()).toList(),
          Stream.concat(poles.stream(), other.poles.stream()).toList());
    }
  }
}
