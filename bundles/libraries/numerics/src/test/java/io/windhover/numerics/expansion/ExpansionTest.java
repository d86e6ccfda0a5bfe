package io.windhover.numerics.expansion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class ExpansionTest {

  /** The chain of Rediske (2016), fixed at both ends. */
  private static final double[] MASSES = {1, 1.5, 1.2, 1.3, 1};

  private static final double[] SPRINGS = {1500, 1100, 1700, 2000, 1200, 1500};

  private static final double RATE = 20;

  @Test
  void fiveMassChainHasThePublishedModesAndExpandsToItsFirstMass() {
    double[][] dynamic = new double[5][5];
    for (int at = 0; at < 5; at++) {
      dynamic[at][at] = (SPRINGS[at] + SPRINGS[at + 1]) / MASSES[at];
      if (at > 0) {
        dynamic[at][at - 1] = -SPRINGS[at] / Math.sqrt(MASSES[at] * MASSES[at - 1]);
        dynamic[at - 1][at] = dynamic[at][at - 1];
      }
    }
    EigenDecompositionSymmetric modes =
        new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(dynamic), 1e-12, false);
    double[][] shapes = new double[5][4];
    for (int mass = 0; mass < 5; mass++) {
      for (int mode = 0; mode < 4; mode++) {
        shapes[mass][mode] = modes.getEigenvector(mode).getEntry(mass) / Math.sqrt(MASSES[mass]);
      }
    }
    double[] quiet = {1e-6, 1e-6, 1e-6, 1e-6, 1e-6};

    assertThat(
            Arrays.stream(modes.getEigenvalues())
                .map(each -> Math.sqrt(each) / 2 / Math.PI)
                .toArray())
        .containsExactly(new double[] {2.69235, 5.91686, 8.31144, 9.23127, 11.1997}, within(5e-5));
    assertThat(Arrays.stream(shapes).mapToDouble(row -> Math.abs(row[0])).toArray())
        .containsExactly(new double[] {0.2214, 0.4656, 0.5061, 0.4536, 0.2255}, within(5e-5));
    assertThat(new Expansion(Arrays.copyOfRange(shapes, 1, 5), quiet).of(shapes[0]).weights())
        .containsExactly(new double[] {3.20711, -6.20795, 5.17733, -2.12226}, within(1e-5));
    assertThat(new Expansion(shapes, quiet).withheld(0).weights())
        .containsExactly(new double[] {0, 3.20711, -6.20795, 5.17733, -2.12226}, within(1e-3));
  }

  @Test
  void moreShapesThanSensorsLeaveAShareUnexplained() {
    double[][] shapes = {{3, 4}, {1, 0}};
    Expansion.Estimate estimate =
        new Expansion(shapes, new double[] {1e-6, Double.POSITIVE_INFINITY}).of(shapes[1]);

    assertThat(estimate.weights()).containsExactly(new double[] {0.12, 0}, within(1e-9));
    assertThat(estimate.explained()).isCloseTo(0.36, within(1e-9));
  }

  @Test
  void seriesGivesTheRecordBackAlsoAtALowerRate() {
    double[] record = sampled(77, time -> 3 + time + Math.sin(9 * time));
    CosineSeries series = new CosineSeries(77, RATE, RATE);
    assertThat(series.values(series.of(record))).containsExactly(record, within(1e-12));

    CosineSeries halved = new CosineSeries(400, RATE, RATE / 2);
    assertThat(halved.values(halved.of(sampled(400, Math::sin))))
        .containsExactly(sampled(200, time -> Math.sin(2 * time + 0.5 / RATE)), within(0.01));
  }

  @Property(seed = "1", tries = 40)
  void seriesAreTheDefiningSumsAtAnyLength(@ForAll @IntRange(min = 1, max = 40) int length) {
    double[] record = Vectors.centred(new Random(length).doubles(length).toArray());
    CosineSeries series = new CosineSeries(length, RATE, RATE);
    double[] cosines = new double[length];
    double[] integral = new double[length];
    for (int line = 1; line < length; line++) {
      for (int at = 0; at < length; at++) {
        double angle = Math.PI * line * (at + 0.5) / length;
        cosines[line] += 2 * record[at] * Math.cos(angle) / length;
        integral[line] -=
            record[at] * Math.sin(angle) / length / (Math.PI * series.frequency(line));
      }
    }
    assertThat(series.of(record)).containsExactly(cosines, within(1e-13));
    assertThat(series.values(cosines)).containsExactly(record, within(1e-13));
    assertThat(series.integralOf(record)).containsExactly(integral, within(1e-13));
  }

  @Test
  void integralsDoNotRunAwayAtTheEndsNorWithAnOffset() {
    CosineSeries series = new CosineSeries(2000, RATE, RATE);
    double[] motion = sampled(2000, time -> Math.sin(2 * time + 0.3));
    double[] twice =
        series.doubleIntegralOf(sampled(2000, time -> 0.5 - 4 * Math.sin(2 * time + 0.3)), 0.1);
    double[] once = series.integralOf(sampled(2000, time -> 0.5 + 2 * Math.cos(2 * time + 0.3)));

    for (double[] integral : new double[][] {once, twice}) {
      Arrays.setAll(integral, line -> series.frequency(line) < 0.07 ? 0 : integral[line]);
      double[] found = series.values(integral);
      assertThat(found).containsExactly(motion, within(0.35));
      assertThat(Arrays.copyOfRange(found, 500, 1500))
          .containsExactly(Arrays.copyOfRange(motion, 500, 1500), within(0.02));
    }
  }

  private static double[] sampled(int count, DoubleUnaryOperator history) {
    return IntStream.range(0, count).mapToDouble(at -> history.applyAsDouble(at / RATE)).toArray();
  }
}
