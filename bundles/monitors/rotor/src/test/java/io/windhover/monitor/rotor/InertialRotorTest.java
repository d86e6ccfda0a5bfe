package io.windhover.monitor.rotor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class InertialRotorTest {

  private static final String WEATHER = "seconds: 70, weather: {windSpeed: 12}";

  @Test
  void tipIsFoundWithinFivePercent() throws Obstacle {
    Turbine turbine = Rotors.turbine(Rotors.units(1, 30, 61), 30, 1, WEATHER);

    Rotors.Errors errors = Rotors.Errors.of(turbine, List.of(30.0, 61.0), 1).get(0);

    assertThat(errors.error()).isLessThan(0.05 * errors.size());
    assertThat(errors.errorAboutMean()).isLessThan(0.3 * errors.motion());
  }

  @Test
  void everyBladeIsNavigatedAndAUnitThatGoesAstrayIsNamed() {
    String nacelle = " axNacelle ayNacelle azNacelle gxNacelle gyNacelle gzNacelle";
    Turbine turbine = Rotors.turbine(Rotors.units(3, 61) + nacelle, 20, 5, WEATHER);
    Simulation simulation = Simulation.of(turbine);
    Recording recording = Rotors.recording(simulation, 0);
    MonitorRig rig = new MonitorRig(new RotorMonitor(), turbine);

    rig.assess(recording);

    for (int blade = 1; blade <= 3; blade++) {
      double truth = StatUtils.mean(simulation.trueRotorChannel(0, "flap" + blade), 400, 1000);
      assertThat(rig.number("Rotor.Blade" + blade + ".TipDeflection"))
          .isCloseTo(truth, within(0.4));
      assertThat(rig.status("Rotor.Blade" + blade + ".Status")).isEqualTo(Status.LEARNING);
    }
    assertThat(rig.number("Rotor.Nacelle.ForeAft"))
        .isBetween(rig.number("Rotor.Nacelle.SideSide"), 0.2);

    rig.assess(Rotors.with(recording, "gx2_61", Math::toRadians));

    assertThat(rig.status("Rotor.Blade2.Status")).isEqualTo(Status.UNKNOWN);
    assertThat(rig.text("Rotor.Blade2.Reason")).contains("unit at 61 m on blade 2");
  }
}
