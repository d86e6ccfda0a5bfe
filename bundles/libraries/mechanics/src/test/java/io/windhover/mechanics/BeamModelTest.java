package io.windhover.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BeamModelTest {

  private static final double LENGTH = 50;
  private static final Segment TUBE =
      new Segment("S1", LENGTH, new Taper(4, 4), new Taper(0.03, 0.03), 210e9, 7850);
  private static final double STIFFNESS = 210e9 * Math.PI / 64 * (256 - Math.pow(3.94, 4));
  private static final double MASS = 7850 * Math.PI / 4 * (16 - 3.94 * 3.94) * LENGTH;

  /** The tower of the NREL 5 MW reference turbine (Jonkman and others, 2009). */
  private static final Segment NREL =
      new Segment("S1", 87.6, new Taper(6, 3.87), new Taper(0.0351, 0.0247), 210e9, 8500);

  private static BeamModel model(Segment segment, double mass, double inertia, int elements) {
    return BeamModel.of(
        new Tower(List.of(segment), mass, inertia, OptionalDouble.empty()), elements);
  }

  private static BeamModel onSpring(double spring) {
    return BeamModel.of(new Tower(List.of(TUBE), 0, 0, OptionalDouble.of(spring)), 30);
  }

  /** The frequency as the dimensionless root βL that textbooks give. */
  private static double root(BendingMode mode) {
    return Math.sqrt(
        2 * Math.PI * mode.frequency() / Math.sqrt(STIFFNESS / (MASS * Math.pow(LENGTH, 3))));
  }

  @Test
  void uniformCantileverHasTheTextbookFrequenciesAndShapes() {
    double[] roots = {1.87510407, 4.69409113, 7.85475744, 10.99554073};
    List<BendingMode> modes = model(TUBE, 0, 0, 30).modes(4);
    for (int order = 0; order < 4; order++) {
      double b = roots[order];
      BendingMode mode = modes.get(order);
      assertThat(root(mode)).isCloseTo(b, withinPercentage(0.001));
      double ratio = (Math.cosh(b) + Math.cos(b)) / (Math.sinh(b) + Math.sin(b));
      for (double height : new double[] {0, 7.3, 21.1, 38.9, LENGTH}) {
        double x = b * height / LENGTH;
        double shape = Math.cosh(x) - Math.cos(x) - ratio * (Math.sinh(x) - Math.sin(x));
        double slope = b * (Math.sinh(x) + Math.sin(x) - ratio * (Math.cosh(x) - Math.cos(x)));
        assertThat(mode.displacement(height) * Math.sqrt(MASS)).isCloseTo(shape, within(2e-4));
        assertThat(mode.slope(height) * Math.sqrt(MASS) * LENGTH).isCloseTo(slope, within(0.01));
      }
    }
  }

  @Property(seed = "1", tries = 20)
  void topMassAndInertiaSolveTheFrequencyEquation(
      @ForAll @DoubleRange(max = 3) double mass, @ForAll @DoubleRange(max = 0.2) double inertia) {
    DoubleUnaryOperator equation =
        b -> {
          double both = Math.cos(b) * Math.cosh(b);
          double first = Math.cos(b) * Math.sinh(b);
          double second = Math.sin(b) * Math.cosh(b);
          return 1
              + both
              + mass * b * (first - second)
              - inertia * Math.pow(b, 3) * (first + second)
              + mass * inertia * Math.pow(b, 4) * (1 - both);
        };
    assertRoots(model(TUBE, mass * MASS, inertia * MASS * LENGTH * LENGTH, 30), equation);
  }

  @Property(seed = "2", tries = 20)
  void springBaseSolvesTheFrequencyEquation(
      @ForAll @DoubleRange(min = 0.5, max = 99) double spring) {
    assertRoots(
        onSpring(spring * STIFFNESS / LENGTH),
        b ->
            1
                + Math.cos(b) * Math.cosh(b)
                + b / spring * (Math.cos(b) * Math.sinh(b) - Math.sin(b) * Math.cosh(b)));
  }

  private static void assertRoots(BeamModel model, DoubleUnaryOperator equation) {
    for (BendingMode mode : model.modes(3)) {
      double below = equation.applyAsDouble(root(mode) * (1 - 1e-5));
      assertThat(below * equation.applyAsDouble(root(mode) * (1 + 1e-5))).isNegative();
    }
  }

  @Test
  void factorsActLikeASofterPart() {
    assertThat(onSpring(1e11).modes(1, Map.of(Tower.FOUNDATION, 0.7)).get(0).frequency())
        .isCloseTo(onSpring(0.7e11).modes(1).get(0).frequency(), withinPercentage(1e-4));

    Segment upper = new Segment("S2", 20, TUBE.diameter(), TUBE.wall(), 210e9, 7850);
    Segment softer = new Segment("S2", 20, TUBE.diameter(), TUBE.wall(), 105e9, 7850);
    assertThat(stacked(upper).modes(2, Map.of("S2", 0.5)).get(1).frequency())
        .isCloseTo(stacked(softer).modes(2).get(1).frequency(), withinPercentage(1e-4));
  }

  private static BeamModel stacked(Segment upper) {
    return BeamModel.of(new Tower(List.of(TUBE, upper), 0, 0, OptionalDouble.empty()), 14);
  }

  @Test
  void aFlangeAsShortAsACentimetreCostsNoAccuracy() {
    Segment flange = new Segment("S2", 0.01, TUBE.diameter(), TUBE.wall(), 210e9, 7850);
    assertThat(root(stacked(flange).modes(1).get(0)))
        .isCloseTo(1.87510407 * LENGTH / 50.01, withinPercentage(0.01));
  }

  @Test
  void theNacelleMovesRigidly() {
    BendingMode mode = model(NREL, 350e3, 0, 10).modes(2).get(1);
    assertThat(mode.displacement(90))
        .isCloseTo(mode.displacement(87.6) + 2.4 * mode.slope(87.6), within(1e-12));
  }

  @Test
  void refusesAnUnknownPlace() {
    assertThatThrownBy(() -> model(TUBE, 0, 0, 4).modes(1, Map.of(Tower.FOUNDATION, 0.5)))
        .hasMessageContaining("one of [S1]");
  }

  @Test
  void nrelTowerHasThePublishedSections() throws IOException {
    Path table = SharedData.path("nrel5mw-fast/onshore-9-gauges/NREL5MW_ED_Tower_Onshore.dat");
    List<double[]> stations = rows(table, "[01]\\.\\d\\S*\\s+\\d.*");

    assertThat(stations).hasSize(11);
    for (double[] row : stations) {
      assertThat(NREL.massPerLength(row[0])).isCloseTo(row[1], withinPercentage(0.01));
      assertThat(NREL.bendingStiffness(row[0])).isCloseTo(row[2], withinPercentage(0.01));
    }
    assertThat(NREL.mass()).isCloseTo(347_460, withinPercentage(0.05));
  }

  @Test
  void nrelTowerHasThePublishedShape() throws IOException {
    Path table = SharedData.path("nrel5mw-fast/tables/NREL5MW_Tower_Onshore_FEM_Modes.csv");
    List<double[]> stations = rows(table, "\\d.*");
    BendingMode mode = model(NREL, 0, 0, 30).modes(1).get(0);

    assertThat(stations).hasSize(11);
    for (double[] row : stations) {
      assertThat(mode.displacement(row[0]) / mode.displacement(87.6))
          .isCloseTo(row[1], within(0.001));
    }
  }

  /** The report's model also has weight, a flexible rotor, and the top's mass above the top. */
  @Test
  void nrelTowerIsALittleStifferThanPublished() {
    assertThat(model(NREL, 350e3, 2.4e7, 30).modes(1).get(0).frequency())
        .isBetween(0.324, 0.324 * 1.03);
    assertThat(model(NREL, 350e3, 4.4e7, 30).modes(1).get(0).frequency())
        .isBetween(0.312, 0.312 * 1.06);
  }

  private static List<double[]> rows(Path table, String pattern) throws IOException {
    return Files.readAllLines(table).stream()
        .map(String::strip)
        .filter(line -> line.matches(pattern))
        .map(line -> Arrays.stream(line.split("\\s+")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
