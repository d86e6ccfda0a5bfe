package io.windhover.numerics.rotating;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * A shaft's angle as the vibration itself tells it, through the lines that shafts and meshes make.
 *
 * @param score how sharply these lines stand out at that angle; 0 for noise
 */
public record SpeedFit(ShaftAngle angle, double score) {

  /** Noise seldom reaches this multiple of its floor, so only what exceeds it scores. */
  private static final double NOISE = 6;

  /** The score of one line at 45 times the floor, or of two at 16. */
  private static final double CONVINCING = 2;

  /** A line that is followed looks sharper whether or not the speed wanders: by up to so much. */
  private static final double FOLLOWING_GAIN = 1.5;

  /** Below this multiple of the noise in its window, a line's phase slips. */
  private static final double LOCK = 10;

  private static final int LINES_TRIED = 2;

  /** A followed line may be a sideband, and so this far from its order. */
  private static final double SIDEBAND = 0.03;

  /**
   * The given angle, times the factor within {@code 1 ± range} that puts most lines at the orders.
   */
  public static SpeedFit scaling(
      double[] samples, ShaftAngle angle, double[] orders, double range) {
    return scaling(Baseband.all(angle.resample(samples), orders), angle, range);
  }

  /**
   * Follows a speed that wanders by up to a tenth about the given one: first the ridge of all
   * lines, then the phase of the most telling one. The result is this fit, unless that is better.
   *
   * @param meanSpeed in Hz
   * @param rate samples per second
   * @param range the share by which the mean may be off
   */
  public SpeedFit orWandering(
      double[] samples, double meanSpeed, double rate, double[] orders, double range) {
    OrderSignal steady = ShaftAngle.steady(samples.length, meanSpeed / rate).resample(samples);
    List<Baseband> lines = Baseband.all(steady, orders);
    if (lines.isEmpty()) {
      return this;
    }
    return followed(samples, Ridge.follow(steady, lines, meanSpeed), meanSpeed, orders)
        .filter(fit -> Math.abs(fit.angle.meanSpeed() * rate / meanSpeed - 1) <= range)
        .max(Comparator.comparingDouble(SpeedFit::score))
        .orElse(this);
  }

  /**
   * Takes out the drift of an angle that is nearly right, such as the integral of a noisy speed, by
   * the phase of the most telling line. The result is this fit, unless that is better.
   *
   * @param meanSpeed in Hz
   */
  public SpeedFit orSharper(double[] samples, double meanSpeed, double[] orders) {
    return followed(samples, angle, meanSpeed, orders).findFirst().orElse(this);
  }

  /** The fits that follow a line and are better than this one. */
  private Stream<SpeedFit> followed(
      double[] samples, ShaftAngle rough, double meanSpeed, double[] orders) {
    return Baseband.all(rough.resample(samples), orders).stream()
        .map(line -> Phase.of(line, meanSpeed))
        .filter(phase -> phase.overNoise >= LOCK)
        .sorted(Comparator.comparingDouble(Phase::precision).reversed())
        .limit(LINES_TRIED)
        .map(phase -> rough.corrected(phase.correction()))
        .filter(fine -> fine.lowestSpeed() > fine.meanSpeed() / 2)
        .map(fine -> scaling(samples, fine, orders, SIDEBAND))
        .filter(fit -> fit.score > score + FOLLOWING_GAIN);
  }

  public boolean isConvincing() {
    return score >= CONVINCING;
  }

  private static SpeedFit scaling(List<Baseband> lines, ShaftAngle angle, double range) {
    List<Baseband.Lines> spectra = lines.stream().map(Baseband::lines).toList();
    double finest = spectra.stream().mapToDouble(Baseband.Lines::binsPerRatio).max().orElse(1);
    int reach = (int) (range * finest);
    double[] scores = new double[2 * reach + 1];
    for (Baseband.Lines spectrum : spectra) {
      double noise = NOISE * spectrum.floor();
      for (int step = -reach; step <= reach; step++) {
        double excess = spectrum.power(1 + step / finest) / noise;
        scores[step + reach] += excess > 1 ? Math.log(excess) : 0;
      }
    }
    double best = StatUtils.max(scores);
    // Coarse spectra give a run of equal scores, whose middle is the best guess.
    double step =
        IntStream.rangeClosed(-reach, reach)
            .filter(each -> scores[each + reach] == best)
            .average()
            .orElseThrow();
    return new SpeedFit(angle.scaled(1 + step / finest), best);
  }

  /** A line after smoothing, and its power as a multiple of the noise that is left. */
  private record Phase(Baseband line, double[] smooth, double overNoise) {

    static Phase of(Baseband line, double speed) {
      double[] window = Ridge.window(line, speed);
      double[] smooth = line.smoothed(window);
      double noise = line.lines().floor() * window.length / line.length();
      return new Phase(line, smooth, StatUtils.sumSq(smooth) / line.length() / noise);
    }

    /** The inverse of the variance of the angle that it gives, in no set scale. */
    double precision() {
      return overNoise * line.order() * line.order();
    }

    /** The turns to add at each angle, so that the line's phase stands still. */
    DoubleUnaryOperator correction() {
      double[] cycles = new double[line.length()];
      for (int index = 0; index < cycles.length; index++) {
        double wrapped = Math.atan2(smooth[2 * index + 1], smooth[2 * index]) / (2 * Math.PI);
        cycles[index] = wrapped + (index == 0 ? 0 : Math.rint(cycles[index - 1] - wrapped));
      }
      return turns -> {
        double position = line.indexAt(turns);
        int before = Math.max(0, Math.min(cycles.length - 2, (int) position));
        double slope = cycles[before + 1] - cycles[before];
        return (cycles[before] + (position - before) * slope) / line.order();
      };
    }
  }
}
