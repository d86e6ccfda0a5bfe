package io.windhover.numerics.rotating;

import io.windhover.numerics.signal.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The course of a wandering speed, as the path through the spectrograms of several lines that
 * gathers most power without jumping (Viterbi's algorithm). All lines vote, so that the path stays
 * on the carriers and off their sidebands.
 */
final class Ridge {

  /** The speed is sought in steps of this share, and so many of them to either side. */
  private static final double STEP = 0.001;

  private static final int REACH = 100;
  private static final int STATES = 2 * REACH + 1;

  private static final double HOP_SECONDS = 0.1;
  private static final int MAX_JUMP = 8;
  private static final double JUMP_COST = 0.1;

  /** The change of speed per second, as a share, that the windows are suited to. */
  private static final double SWEEP = 0.02;

  private static final int BINS = 512;

  private Ridge() {}

  /**
   * A window that is as long as it can be before a sweeping line smears.
   *
   * @param speed of the reference shaft, in Hz
   */
  static double[] window(Baseband line, double speed) {
    double cycles = Math.sqrt(line.order() * speed / SWEEP);
    return Spectrum.hann(2 * (int) Math.max(4, Math.min(BINS / 4.0, cycles / 4)));
  }

  /**
   * Follows the lines of a signal that was taken to turn steadily.
   *
   * @param speed of the reference shaft, in Hz
   */
  static ShaftAngle follow(OrderSignal steady, List<Baseband> lines, double speed) {
    int frames = (int) Math.ceil(steady.turns() / speed / HOP_SECONDS) + 1;
    double[][] votes = new double[frames][STATES];
    for (Baseband line : lines) {
      vote(line, speed, steady.turns() / (frames - 1), votes);
    }
    int[] path = bestPath(votes);
    int length = steady.samples().length;
    return ShaftAngle.ofSpeed(
        length,
        sample -> {
          double position = (frames - 1.0) * sample / length;
          int frame = (int) position;
          double state = path[frame] + (position - frame) * (path[frame + 1] - path[frame]);
          return ratio(state) / steady.perTurn();
        });
  }

  private static double ratio(double state) {
    return 1 + STEP * (state - REACH);
  }

  private static void vote(Baseband line, double speed, double turnsPerFrame, double[][] votes) {
    double[] window = window(line, speed);
    double[] vote = new double[STATES];
    int taken = -window.length;
    for (int frame = 0; frame < votes.length; frame++) {
      int centre = (int) Math.round(line.indexAt(frame * turnsPerFrame));
      if (centre - taken > window.length / 6) {
        taken = centre;
        Baseband.Lines spectrum = line.lines(centre, window, BINS);
        double floor = 3 * spectrum.floor();
        Arrays.setAll(vote, state -> Math.log(1 + spectrum.power(ratio(state)) / floor));
      }
      for (int state = 0; state < STATES; state++) {
        votes[frame][state] += vote[state];
      }
    }
  }

  /** Overwrites each vote with the best total of a path that ends there. */
  private static int[] bestPath(double[][] votes) {
    for (int frame = 1; frame < votes.length; frame++) {
      for (int state = 0; state < STATES; state++) {
        double[] before = votes[frame - 1];
        votes[frame][state] += gain(before, bestOrigin(before, state), state);
      }
    }
    double[] totals = votes[votes.length - 1];
    int[] path = new int[votes.length];
    path[votes.length - 1] =
        IntStream.range(0, STATES).reduce((a, b) -> totals[b] > totals[a] ? b : a).orElseThrow();
    for (int frame = votes.length - 2; frame >= 0; frame--) {
      path[frame] = bestOrigin(votes[frame], path[frame + 1]);
    }
    return path;
  }

  private static int bestOrigin(double[] totals, int state) {
    int best = state;
    int last = Math.min(STATES - 1, state + MAX_JUMP);
    for (int origin = Math.max(0, state - MAX_JUMP); origin <= last; origin++) {
      best = gain(totals, origin, state) > gain(totals, best, state) ? origin : best;
    }
    return best;
  }

  private static double gain(double[] totals, int origin, int state) {
    return totals[origin] - JUMP_COST * (origin - state) * (origin - state);
  }
}
