package io.windhover.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.recording.Recording;
import io.windhover.testkit.Turbines;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class TowerSensorTest {

  @Test
  void gaugesAndInclinometersShowTheThrustLessTheRotorsWeight() {
    Recording recording =
        Simulation.of(
                Turbines.of(
                    """
                    measurements:
                      tower:
                        channels:
                          - {name: upwind, unit: MPa, height: 10, azimuth: 240}
                          - {name: downwind, unit: um/m, height: 10, azimuth: 60}
                          - {name: tilt, unit: mrad, height: 80, azimuth: 60}
                    structure:
                      segments: [{length: 80, diameter: 5, wall: 0.03}]
                      top: {mass: 405833, inertia: 2e7}
                    simulator: {weather: {yaw: 240, temperature: 20, windSpeed: 11.4}, seconds: 3600}
                    """))
            .recordings(0)
            .get(0);
    double[] upwind = recording.signals().get(0).samples();
    double[] downwind = recording.signals().get(1).samples();
    double inertia = Math.PI / 64 * (625 - Math.pow(4.94, 4));
    double stress = (720e3 * 70 - 1.5e6) * 2.5 / inertia;

    assertThat(StatUtils.mean(upwind)).isCloseTo(stress, withinPercentage(4));
    assertThat(StatUtils.mean(downwind)).isCloseTo(-stress / 210e9, withinPercentage(4));
    assertThat(StatUtils.mean(recording.signals().get(2).samples()))
        .isCloseTo((720e3 * 80 * 40 - 1.5e6 * 80) / 210e9 / inertia, withinPercentage(4));
    assertThat(new PearsonsCorrelation().correlation(upwind, downwind)).isLessThan(-0.999);
  }
}
