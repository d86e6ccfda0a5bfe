package io.windhover.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.numerics.rotating.CyclicCoherence;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The cyclic coherence of 2^18 samples at 25.6 kHz, up to 600 Hz and with a window of 128. */
final class Coherence implements Job.Work {
  private static final double RATE = 25_600;
  private static final double HIGHEST = 600;
  private static final int WINDOW = 128;

  /** Of the root, which runs from 0 to 1. The estimator is the same, so only rounding is left. */
  private static final double TOLERANCE = 1e-12;

  @Override
  public double[][] solve(double[] input) {
    return CyclicCoherence.of(input, WINDOW, HIGHEST / RATE).values();
  }

  /** Every bin at every cyclic frequency. */
  @Override
  public void check(double[] input, double[] answer) {
    double[] found = Arrays.stream(solve(input)).flatMapToDouble(Arrays::stream).toArray();
    assertThat(found.length).isEqualTo(answer.length);
    double worst =
        IntStream.range(0, found.length)
            .mapToDouble(at -> Math.abs(Math.sqrt(found[at]) - Math.sqrt(answer[at])))
            .max()
            .orElseThrow();
    assertThat(worst).isLessThan(TOLERANCE);
  }
}
