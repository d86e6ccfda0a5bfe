package io.windhover.monitor.rotor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Layer;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.MonitorRig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FastRunsTest {

  private static final String BLADE =
      "rotorSpeed=RotSpeed pitch=BldPitch1 hub=Wind1VelX outOfPlane1=OoPDefl1 inPlane1=IPDefl1";

  @Test
  void windOfTest18IsWithinATenthOfTheHubsWithOrWithoutTheTorque(@TempDir Path folder)
      throws IOException {
    Turbine turbine = FastRuns.turbine(BLADE + " torque=GenTq");
    Recording recording = FastRuns.read(FastRuns.TEST18, turbine, folder);

    for (Recording each :
        List.of(recording, Rotors.with(recording, recording.signals().subList(0, 5)))) {
      MonitorRig rig = new MonitorRig(new RotorMonitor(), turbine);
      rig.assess(each);

      assertThat(rig.number("Rotor.WindSpeed")).isCloseTo(hubWind(each), withinPercentage(10));
      assertThat(rig.status("Rotor.Blade1.Status")).isEqualTo(Status.LEARNING);
      assertThat(rig.readings()).doesNotContainKey("Rotor.Blade2.Status");
    }
  }

  @Test
  void threeHealthyBladesInSteadyWindPitchAlike(@TempDir Path folder) throws IOException {
    Turbine turbine =
        FastRuns.turbine(
            BLADE
                + " torque=GenTq outOfPlane2=OoPDefl2 inPlane2=IPDefl2 outOfPlane3=OoPDefl3 inPlane3=IPDefl3");
    Recording recording = FastRuns.read(FastRuns.WIND_STEP, turbine, folder);
    MonitorRig rig = new MonitorRig(new RotorMonitor(), turbine);

    Result result = rig.assess(recording);

    assertThat(rig.number("Rotor.WindSpeed")).isCloseTo(hubWind(recording), withinPercentage(5));
    assertThat(Stream.of(1, 2, 3).map(blade -> rig.number("Rotor.Blade" + blade + ".PitchIndex")))
        .containsOnly(0.0);
    List<Layer> layers =
        result.plots().stream()
            .filter(plot -> plot.name().equals("Rotor.Deflection"))
            .findFirst()
            .orElseThrow()
            .layers();
    List<Double> twin = ((Layer.Series) layers.get(layers.size() - 1)).y();
    assertThat(twin.get(twin.size() - 1))
        .isCloseTo(rig.number("Rotor.Blade1.TipDeflection"), withinPercentage(15));
  }

  private static double hubWind(Recording recording) {
    return StatUtils.mean(recording.signal("hub").orElseThrow().samples());
  }
}
