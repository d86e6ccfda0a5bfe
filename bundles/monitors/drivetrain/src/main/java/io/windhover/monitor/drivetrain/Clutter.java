package io.windhover.monitor.drivetrain;

import io.windhover.mechanics.drivetrain.FaultKind;
import io.windhover.numerics.rotating.EnvelopeSpectrum;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Holds a significant comb against the other lines around it.
 *
 * <p>Real machines are not Gaussian: sound bearings show faint lines at their own orders, among
 * many that nothing explains. So a comb must either tower over such lines, or be deep.
 */
record Clutter(List<EnvelopeSpectrum> bands, HealthyLines healthy, List<Attribution.Claim> claims) {

  /** Blows with a quarter of their band's power are damage, whatever else there is. */
  private static final double DEEP = 0.5;

  /** What noise may have added to the best of many lines, in amplitudes of the floor. */
  private static final double NOISE_AMPLITUDE = 2;

  /** A sound cage often clicks once a turn, so its blows must carry this share of their band. */
  private static final double CAGE_SHARE = 0.5;

  /** The power needed against a line that nothing explains: twice its amplitude. */
  private static final double OVER_STRAYS = 4;

  /** Against the lines of a stronger fault in the same band, which spawn weak lines everywhere. */
  private static final double OVER_FAULTS = 0.1;

  /** Of a bearing's lines against its own shaft's: half their amplitude. */
  private static final double OVER_SHAFT = 0.25;

  /** Under this depth, at which sound bearings have lines too, they must top the shaft's. */
  private static final double FAINT = 0.1;

  /** Of a tooth's high harmonics against its low ones. Those of a smooth swell fall off faster. */
  private static final double OVER_SWELL = 1 / 30.0;

  /** The strongest of n lines of noise exceeds ln n by this much once in 50. */
  private static final double NOISE_MARGIN = 4;

  /** A line's skirt is so many resolved bins wide, or this share of its order. */
  private static final int SKIRT_CELLS = 4;

  private static final double SKIRT_SHARE = 0.01;

  /** Lines count from half a comb's order up to this multiple of it. */
  private static final int REACH = 8;

  /** The comb's amplitude as a multiple of what it needs; infinite if nothing is in its way. */
  double standing(Attribution.Claim claim) {
    Evidence evidence = claim.evidence();
    Suspect suspect = evidence.suspect();
    LineMask earlier = claim.family().blank();
    for (Attribution.Claim other : claims.subList(0, claims.indexOf(claim))) {
      earlier = earlier.and(other.family());
    }
    LineMask turning = earlier.blank();
    turning.addHarmonics(
        suspect.turnOrder(), suspect.signature().slips() ? LineMask.ALL : HealthyLines.SMOOTH);
    double overShaft = evidence.depth() < FAINT ? 1 : OVER_SHAFT;
    double overTurning = suspect.signature().slips() ? overShaft : OVER_SWELL;
    double needed =
        Math.max(
            OVER_STRAYS * strongestStray(claim),
            Math.max(
                OVER_FAULTS * strongest(evidence, evidence.band(), earlier::covers),
                overTurning * strongest(evidence, evidence.band(), turning::covers)));
    double depth = evidence.depth() * (1 - NOISE_AMPLITUDE / Math.sqrt(evidence.peak()));
    double standing = Math.max(depth / DEEP, Math.sqrt(evidence.peak() / needed));
    if (suspect.signature().fault() == FaultKind.CAGE) {
      double share = Math.max(depth / 2, evidence.band().impulsiveShare());
      return Math.min(standing, share / CAGE_SHARE);
    }
    return standing;
  }

  /** In the bands that overlap the comb's; 0 if noise explains them all. */
  private double strongestStray(Attribution.Claim claim) {
    Evidence evidence = claim.evidence();
    LineMask known = healthy.all(evidence.suspect().turnOrder()).and(claim.family());
    for (Attribution.Claim other : claims) {
      if (!other.evidence().signature().part().equals(evidence.signature().part())) {
        known = known.and(other.family());
      }
    }
    LineMask explained = known;
    double strongest = 0;
    double lines = 0;
    for (EnvelopeSpectrum band : bands) {
      if (band.from() < evidence.band().to() && band.to() > evidence.band().from()) {
        strongest =
            Math.max(
                strongest,
                strongest(
                    evidence,
                    band,
                    bin -> !explained.covers(bin) && isSummit(band, bin, explained.cell())));
        lines += range(evidence, band).count();
      }
    }
    return strongest > Math.log(lines) + NOISE_MARGIN ? strongest : 0;
  }

  /** Whether a bin is a line of its own, and not on the skirt of a stronger one. */
  private static boolean isSummit(EnvelopeSpectrum band, int bin, double cell) {
    int reach = (int) Math.max(SKIRT_CELLS * cell, SKIRT_SHARE * bin);
    for (int step = 1; step <= reach; step++) {
      double below = band.prominence(Math.max(0, bin - step));
      double above = band.prominence(Math.min(band.bins() - 1, bin + step));
      if (Math.max(below, above) > band.prominence(bin)) {
        return false;
      }
    }
    return true;
  }

  private static double strongest(Evidence evidence, EnvelopeSpectrum band, IntPredicate among) {
    return range(evidence, band).filter(among).mapToDouble(band::prominence).max().orElse(0);
  }

  private static IntStream range(Evidence evidence, EnvelopeSpectrum band) {
    double bin = evidence.order() / band.resolution();
    return IntStream.range((int) (bin / 2), (int) Math.min(band.bins(), REACH * bin));
  }
}
