package io.windhover.monitor.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.monitor.Data;
import io.windhover.numerics.modal.Mode;
import io.windhover.numerics.modal.Shape;
import io.windhover.testkit.Turbines;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TrackerTest {
  private static final Channels CHANNELS =
      new Channels(
          new Synthetic(1, 4, 10, 300).noise(1).recording().signals(),
          10,
          Turbines.of(
                  """
                  measurements:
                    tower:
                      kind: structure
                      channels:
                        - {name: c1, height: 80, azimuth: 0}
                        - {name: c2, height: 80, azimuth: 90}
                        - {name: c3, height: 40, azimuth: 0}
                        - {name: c4, height: 40, azimuth: 90}
                  """)
              .measurements()
              .get(0));
  private static final Mode FIRST = first(0.3, 1, 0);
  private static final Mode SECOND = mode(2, 1, -0.4, 0, 1, 0);
  private static final Mode STRAY = mode(0.1, 1, 0, 0, 0, 1);

  private Data state = Data.EMPTY;
  private double yaw = Double.NaN;

  @Test
  void aMissingModeKeepsItsNumberHoweverLongItIsAway() {
    repeat(10, FIRST, SECOND);
    assertThat(repeat(100, SECOND)).isEqualTo(Map.of(2, SECOND));
    assertThat(see(FIRST, SECOND)).isEqualTo(Map.of(1, FIRST, 2, SECOND));
  }

  @Test
  void theTenthRecordingMendsWhatTheFirstGotWrong() {
    assertThat(see(STRAY, SECOND)).isEqualTo(Map.of(1, STRAY, 2, SECOND));
    assertThat(repeat(8, FIRST, SECOND)).isEqualTo(Map.of(2, SECOND, 3, FIRST));
    assertThat(Tracker.from(state).isSettled()).isFalse();
    assertThat(see(FIRST, SECOND)).isEqualTo(Map.of(1, FIRST, 2, SECOND));
    assertThat(Tracker.from(state).isSettled()).isTrue();
  }

  @Test
  void laterModesMustLastToEarnTheNextNumber() {
    repeat(10, SECOND);
    assertThat(repeat(5, STRAY, FIRST, SECOND)).isEqualTo(Map.of(1, SECOND));
    assertThat(repeat(20, FIRST, SECOND)).isEqualTo(Map.of(1, SECOND, 2, FIRST));
    assertThat(Tracker.from(state).candidates()).isEmpty();
  }

  @Test
  void followsASlowDriftOfAnySize() {
    for (int step = 0; step < 200; step++) {
      assertThat(see(first(0.3 * Math.pow(0.997, step), 1, 0))).containsOnlyKeys(1);
    }
  }

  @Test
  void followsADropOnlyInTheSameShape() {
    repeat(10, FIRST, SECOND);
    assertThat(see(mode(0.27, 1, 0, 0, 0, 1), SECOND)).containsOnlyKeys(2);
    assertThat(see(first(0.255, 1, 0), SECOND)).containsOnlyKeys(1, 2);
  }

  @Test
  void aPairKeepsItsOrderThroughAnUnmeasuredTurnAndADrop() {
    repeat(10, first(0.3, 1, 0), first(0.309, 1, 90));
    Mode lower = first(0.279, 1, 90);
    Mode upper = first(0.287, 1, 180);
    assertThat(see(lower, upper)).isEqualTo(Map.of(1, lower, 2, upper));
  }

  @Test
  void dampingTellsAPairApartWhenItsFrequenciesCross() {
    repeat(10, first(0.3, 1, 0), first(0.303, 6, 90));
    Mode sideSide = first(0.302, 1.3, 45);
    Mode foreAft = first(0.299, 5, 135);
    assertThat(see(foreAft, sideSide)).isEqualTo(Map.of(1, sideSide, 2, foreAft));
  }

  @Test
  void soDoShapesThatAreTurnedByTheYaw() {
    yaw = 340;
    repeat(10, first(0.3, 1, 340), first(0.303, 1, 70));
    yaw = 30;
    Mode foreAft = first(0.303, 1, 30);
    Mode sideSide = first(0.3, 1, 120);
    assertThat(see(sideSide, foreAft)).isEqualTo(Map.of(1, foreAft, 2, sideSide));
  }

  @Test
  void aShapeKeepsItsSignWhenAnotherChannelBecomesTheLargest() {
    see(mode(1, 1, 1, -0.95, 0, 0));
    Tracker.Step step =
        Tracker.from(state).next(List.of(mode(1, 1, 0.95, -1, 0, 0)), CHANNELS, yaw);
    assertThat(step.numbered().get(1).shape())
        .containsExactly(new double[] {0.95, -1, 0, 0}, within(1e-9));
  }

  @Test
  void isBounded() {
    repeat(
        12,
        IntStream.range(0, 80).mapToObj(at -> first(Math.pow(1.1, at), 1, 0)).toArray(Mode[]::new));
    assertThat(Tracker.from(state).numbered()).hasSize(Tracker.MAX_MODES);
    assertThat(Tracker.from(state).candidates()).hasSize(Tracker.MAX_MODES);
  }

  @Property(seed = "1")
  void assignmentIsTheCheapestOfAll(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] costs = new double[4][];
    Arrays.setAll(costs, row -> random.ints(5, 0, 9).asDoubleStream().toArray());
    int[] chosen = Assignment.cheapest(costs);
    assertThat(chosen).doesNotHaveDuplicates();
    assertThat(IntStream.range(0, 4).mapToDouble(row -> costs[row][chosen[row]]).sum())
        .isEqualTo(least(costs, 0, 0));
  }

  private static double least(double[][] costs, int row, int taken) {
    return row == costs.length
        ? 0
        : IntStream.range(0, costs[row].length)
            .filter(column -> (taken & (1 << column)) == 0)
            .mapToDouble(
                column -> costs[row][column] + least(costs, row + 1, taken | (1 << column)))
            .min()
            .orElseThrow();
  }

  private Map<Integer, Mode> repeat(int times, Mode... modes) {
    for (int time = 1; time < times; time++) {
      see(modes);
    }
    return see(modes);
  }

  private Map<Integer, Mode> see(Mode... modes) {
    List<Mode> rising =
        Arrays.stream(modes).sorted(Comparator.comparingDouble(Mode::frequency)).toList();
    Tracker.Step step = Tracker.from(state).next(rising, CHANNELS, yaw);
    state = step.tracker().toData();
    Map<Integer, Mode> found = new TreeMap<>();
    step.numbered().forEach((number, sighting) -> found.put(number, sighting.mode()));
    return found;
  }

  /** First bending towards that compass direction. */
  private static Mode first(double frequency, double damping, double degrees) {
    double north = Math.cos(Math.toRadians(degrees));
    double east = Math.sin(Math.toRadians(degrees));
    return mode(frequency, damping, north, east, 0.3 * north, 0.3 * east);
  }

  private static Mode mode(double frequency, double damping, double... shape) {
    return new Mode(frequency, 0, damping / 100, 0, new Shape(shape, new double[shape.length]));
  }
}
