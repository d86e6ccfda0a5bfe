package io.windhover.monitor.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.monitor.Data;
import io.windhover.api.turbine.Turbine;
import io.windhover.numerics.decrement.Resonance;
import io.windhover.numerics.modal.Shape;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HintsTest {

  private static final double[] HEIGHTS = {10, 25, 30, 50};
  private static final double[] PARABOLA = Arrays.stream(HEIGHTS).map(h -> h * h).toArray();

  @Test
  void indicesOfAParabolaAreItsClosedForms() {
    assertThat(ShapeIndex.CURVATURE.of(PARABOLA, HEIGHTS))
        .containsExactly(new double[] {2, 2, 2}, within(1e-12));
    assertThat(ShapeIndex.STRAIN_ENERGY.of(PARABOLA, HEIGHTS))
        .containsExactly(new double[] {25 / 70.0, 20 / 70.0, 25 / 70.0}, within(1e-12));
    assertThat(Math.tan(ShapeIndex.TRANSMISSIBILITY.of(PARABOLA, HEIGHTS)[0]))
        .isCloseTo(6.25, within(1e-12));
  }

  /** A soft spot is a hinge: all that is above it tilts. */
  @ParameterizedTest
  @ValueSource(doubles = {10, 25, 30})
  void aHingeIsPlacedAtItsSensor(double height) {
    Column column = new Column(HEIGHTS, List.of(List.of("a", "b", "c", "d")));
    Hints hints = new Hints(column, List.of());
    for (int step = 0; step < 40; step++) {
      double tilt = step < 20 ? 0 : 10;
      double sign = step % 2 == 0 ? 1 : -1;
      double[] shape =
          Arrays.stream(HEIGHTS)
              .map(h -> sign * (h * h + tilt * Math.max(0, h - height)))
              .toArray();
      Resonance mode = new Resonance(1, 0.01, new Shape(shape, new double[4]));
      hints = hints.next(List.of(mode), column.lines().get(0), step < 12);
      hints = Hints.in(hints.into(Data.EMPTY), column).orElseThrow();
      if (step == 19) {
        assertThat(hints.height()).isEmpty();
      }
    }
    assertThat(hints.height()).hasValue(height);
  }

  @Test
  void theExampleTowerHintsAtItsSoftSegmentUntilItLearnsAgain() throws IOException {
    Turbine turbine = Rigs.example(12, "seconds: 210, weather: {windSpeed: 14, yaw: 240}");
    Simulation simulation = Simulation.of(turbine).withFault("S4:50@15");
    MonitorRig rig = new MonitorRig(new NodesMonitor(), turbine);

    IntStream.range(0, 14).forEach(at -> rig.assess(simulation.recordings(at).get(0)));
    assertThat(rig.text("Nodes.tower.Hint")).contains("no place");

    IntStream.range(14, 22).forEach(at -> rig.assess(simulation.recordings(at).get(0)));
    assertThat(rig.number("Nodes.tower.Height")).isEqualTo(29);

    rig.relearn();
    rig.assess(simulation.recordings(22).get(0));
    assertThat(rig.text("Nodes.tower.Hint")).contains("recording 1 of 12");
    assertThat(rig.number("Nodes.tower.Height")).isNaN();
  }
}
