package io.windhover.monitor.drivetrain;

import io.windhover.mechanics.drivetrain.Signature;
import io.windhover.numerics.rotating.EnvelopeSpectrum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * Seeks one fault's harmonics and sidebands in every band, at every order that slip allows.
 *
 * <p>Under noise, n lines add up to a gamma variable, and the limit is its quantile for the risk
 * divided by the number of combs tried. The strongest line is left out of the sum, so that no
 * single line, whatever made it, can name a fault.
 */
final class CombSearch {

  /** Lines at every second, third, fifth or seventh harmonic only belong to something faster. */
  private static final int[] STRIDES = {2, 3, 5, 7};

  private static final double LEAST_SHARE_BETWEEN = 0.1;

  private final Suspect suspect;
  private final List<EnvelopeSpectrum> bands;
  private final LineMask healthy;
  private final double[] orders;
  private final int[] lengths;
  private final boolean hasSides;
  private final double riskPerComb;
  private final double[] limits;

  /**
   * Prepares the search.
   *
   * @param tolerance the share by which the speed may be off
   * @param risk the chance that noise may have of passing for this fault
   */
  CombSearch(
      Suspect suspect,
      List<EnvelopeSpectrum> bands,
      LineMask healthy,
      double tolerance,
      double risk) {
    this.suspect = suspect;
    this.healthy = healthy;
    lengths = suspect.combs().stream().mapToInt(Integer::intValue).toArray();
    hasSides = !suspect.signature().sidebands().isEmpty();
    double order = suspect.signature().order();
    this.bands = bands.stream().filter(band -> band.bins() > healthy.bin(2 * order)).toList();
    double range = order * (tolerance + (suspect.signature().slips() ? Signature.SLIP : 0));
    double step = healthy.resolution() / suspect.harmonics();
    int reach = (int) (range / step);
    orders = IntStream.rangeClosed(-reach, reach).mapToDouble(at -> order + at * step).toArray();
    double independent = 1 + 2 * reach / healthy.cell();
    riskPerComb = risk / (independent * this.bands.size() * suspect.combs().size());
    limits = new double[3 * suspect.harmonics()];
  }

  /** The best comb among the lines that are not {@code taken}; empty if it has under two. */
  Optional<Evidence> best(LineMask taken) {
    LineMask mask = healthy.and(taken);
    Comb[] combs =
        Arrays.stream(orders).mapToObj(order -> new Comb(order, mask)).toArray(Comb[]::new);
    Evidence best = null;
    for (EnvelopeSpectrum band : bands) {
      for (Comb comb : combs) {
        best = comb.improve(best, band);
      }
    }
    return Optional.ofNullable(best);
  }

  /** Of harmonics and their sidebands together, without the strongest line. */
  private double significance(Tally harmonics, Tally beside) {
    int lines = harmonics.lines + beside.lines - 1;
    double sum = harmonics.sum + beside.sum - Math.max(harmonics.strongest, beside.strongest);
    if (limits[lines] == 0) {
      limits[lines] =
          UnivariateSolverUtils.solve(
              x -> Math.log(Gamma.regularizedGammaQ(lines, x) / riskPerComb),
              lines,
              2.0 * lines + 60,
              1e-3);
    }
    return Math.max(0, sum - lines) / (limits[lines] - lines);
  }

  /** The bins of each harmonic and of its two sidebands at one order; -1 where masked. */
  private final class Comb {

    private final double order;
    private final int[] centres = new int[suspect.harmonics()];
    private final int[] sides = new int[2 * suspect.harmonics()];

    Comb(double order, LineMask mask) {
      this.order = order;
      Signature signature = suspect.signature();
      Arrays.fill(sides, -1);
      for (int index = 0; index < centres.length; index++) {
        double centre = (index + 1) * order;
        // An unconfirmed speed must not carry a tooth's low harmonics out from under the mask.
        double usual = signature.slips() ? centre : (index + 1) * signature.order();
        centres[index] = mask.covers(mask.bin(usual)) ? -1 : free(centre, mask);
        if (centres[index] >= 0 && hasSides) {
          sides[2 * index] = free(centre - suspect.spacing(0, order), mask);
          sides[2 * index + 1] = free(centre + suspect.spacing(0, order), mask);
        }
      }
    }

    /** The better of {@code best} and this comb in that band, at its best length. */
    @Nullable Evidence improve(@Nullable Evidence best, EnvelopeSpectrum band) {
      Tally plain = new Tally();
      Tally beside = new Tally();
      int index = 0;
      for (int length : lengths) {
        int before = plain.lines;
        for (; index < length; index++) {
          plain.add(band, centres[index]);
          if (hasSides) {
            beside.add(band, sides[2 * index]);
            beside.add(band, sides[2 * index + 1]);
          }
        }
        if (plain.lines > Math.max(1, before)) {
          best = better(best, band, length, significance(plain, Tally.NONE), false);
          // No sideband of an envelope is stronger than its carrier.
          if (beside.lines > 0 && beside.sum < 3 * plain.sum) {
            best = better(best, band, length, significance(plain, beside), true);
          }
        }
      }
      return best;
    }

    private @Nullable Evidence better(
        @Nullable Evidence best,
        EnvelopeSpectrum band,
        int length,
        double significance,
        boolean sidebands) {
      if ((best != null && significance <= best.significance())
          || isSparse(band, length)
          || hasGaps(band, length)) {
        return best;
      }
      int[] bins =
          Arrays.stream(centres, 0, length).filter(bin -> bin >= 0 && bin < band.bins()).toArray();
      return new Evidence(suspect, band, order, bins, sidebands, significance);
    }

    /** Whether a few lines carry the comb, as those of something else may by chance. */
    private boolean isSparse(EnvelopeSpectrum band, int length) {
      Tally all = new Tally();
      for (int index = 0; index < length; index++) {
        all.add(band, centres[index]);
      }
      double least = all.sum / all.lines / 2;
      int carrying = 0;
      for (int index = 0; index < length; index++) {
        int bin = centres[index];
        carrying += bin >= 0 && bin < band.bins() && band.prominence(bin) >= least ? 1 : 0;
      }
      return 3 * carrying < all.lines;
    }

    private boolean hasGaps(EnvelopeSpectrum band, int length) {
      for (int stride : STRIDES) {
        Tally on = new Tally();
        Tally between = new Tally();
        for (int index = 0; index < length; index++) {
          ((index + 1) % stride == 0 ? on : between).add(band, centres[index]);
        }
        if (on.lines > 0 && between.excess() <= LEAST_SHARE_BETWEEN * on.excess()) {
          return true;
        }
      }
      return false;
    }

    private static int free(double order, LineMask mask) {
      return order <= 0 || mask.covers(mask.bin(order)) ? -1 : mask.bin(order);
    }
  }

  /** Adds up the prominences of some lines. */
  private static final class Tally {

    static final Tally NONE = new Tally();

    private int lines;
    private double sum;
    private double strongest;

    void add(EnvelopeSpectrum band, int bin) {
      if (bin >= 0 && bin < band.bins()) {
        double prominence = band.prominence(bin);
        lines++;
        sum += prominence;
        strongest = Math.max(strongest, prominence);
      }
    }

    /** The mean over that of noise. */
    double excess() {
      return lines == 0 ? 0 : sum / lines - 1;
    }
  }
}
