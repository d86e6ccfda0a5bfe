package io.windhover.monitor.screening;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.settings.TurbineFile;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SimulatedTowerTest {

  @Test
  void demoPassesScreeningAndStaysUnderTheLimitsAlsoWithItsFault() {
    Turbine turbine =
        TurbineFile.read(Path.of(System.getProperty("windhover.root"), "config/demo/turbine.yaml"));
    Simulation simulation = Simulation.of(turbine);
    MonitorRig screening = new MonitorRig(new ScreeningMonitor(), turbine);
    MonitorRig vibration = new MonitorRig(new VibrationMonitor(), turbine);
    for (int index = 0; index < 200; index += 5) {
      Recording recording = simulation.withSeed(index).recordings(index).get(0);
      screening.assess(recording);
      vibration.assess(recording);
      assertThat(screening.text("Screening.tower.Reason"))
          .isEqualTo("Accepted: all channels are fit.");
      assertThat(vibration.number("Vibration.tower.Acceleration")).isBetween(0.01, 0.3);
      assertThat(vibration.number("Vibration.tower.Velocity")).isBetween(1.0, 60.0);
    }
  }
}
