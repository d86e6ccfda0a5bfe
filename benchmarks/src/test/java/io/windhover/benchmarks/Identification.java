package io.windhover.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.numerics.linear.Matrices;
import io.windhover.numerics.linear.SymmetricEigen;
import io.windhover.numerics.modal.Pole;
import io.windhover.numerics.modal.Shape;
import io.windhover.numerics.modal.StateSpace;
import io.windhover.numerics.timeseries.Covariances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Poles and shapes of 8 channels by 30,000 samples, from 60 block rows. The modes monitor takes the
 * same steps, but weights the Hankel matrix first and skips the shapes of implausible poles.
 */
final class Identification implements Job.Work {
  private static final int CHANNELS = 8;
  private static final double RATE = 50;
  private static final int BLOCK_ROWS = 60;
  private static final int HIGHEST_ORDER = 80;

  /** Of a pole in the answer: its order, frequency and damping, then the parts of its shape. */
  private static final int ROW = 3 + 2 * CHANNELS;

  /** The truncated SVD squares singular values that span five powers of ten, which costs digits. */
  private static final double TOLERANCE = 1e-5;

  @Override
  public List<Pole> solve(double[] input) {
    int length = input.length / CHANNELS;
    double[][] channels = new double[CHANNELS][];
    Arrays.setAll(channels, at -> Arrays.copyOfRange(input, at * length, (at + 1) * length));
    double[][] hankel = hankel(Covariances.of(channels, 2 * BLOCK_ROWS - 1));
    StateSpace model =
        StateSpace.observedAs(
            SymmetricEigen.rightSingularVectors(Matrices.transpose(hankel), HIGHEST_ORDER),
            CHANNELS);
    List<Pole> poles = new ArrayList<>();
    for (int order = 2; order <= HIGHEST_ORDER; order += 2) {
      poles.addAll(model.corner(order).poles(RATE, damping -> true));
    }
    return poles;
  }

  /** Every pole of every order, the spurious ones too. */
  @Override
  public void check(double[] input, double[] answer) {
    List<Pole> expected = new ArrayList<>();
    for (int at = 0; at < answer.length; at += ROW) {
      Shape shape =
          new Shape(
              Arrays.copyOfRange(answer, at + 3, at + 3 + CHANNELS),
              Arrays.copyOfRange(answer, at + 3 + CHANNELS, at + ROW));
      expected.add(new Pole((int) answer[at], answer[at + 1], answer[at + 2], shape));
    }
    List<Pole> found = solve(input);
    Comparator<Pole> byPlace = Comparator.comparingInt(Pole::order).thenComparing(Pole::frequency);
    expected.sort(byPlace);
    found.sort(byPlace);
    assertThat(found).hasSameSizeAs(expected).isNotEmpty();
    for (int index = 0; index < found.size(); index++) {
      Pole ours = found.get(index);
      Pole theirs = expected.get(index);
      assertThat(ours.order()).isEqualTo(theirs.order());
      assertThat(ours.frequency() / theirs.frequency()).isCloseTo(1, within(TOLERANCE));
      assertThat(ours.damping()).isCloseTo(theirs.damping(), within(TOLERANCE));
      assertThat(ours.shape().mac(theirs.shape())).isCloseTo(1, within(TOLERANCE));
    }
  }

  /** Its block (a, b), counted from 0, is the covariance at lag a + b + 1. */
  private static double[][] hankel(Covariances covariances) {
    int size = BLOCK_ROWS * CHANNELS;
    double[][] hankel = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        int lag = row / CHANNELS + column / CHANNELS + 1;
        hankel[row][column] = covariances.get(lag, row % CHANNELS, column % CHANNELS);
      }
    }
    return hankel;
  }
}
