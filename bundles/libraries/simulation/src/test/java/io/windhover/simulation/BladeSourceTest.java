package io.windhover.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.Turbines;
import java.util.Map;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BladeSourceTest {

  /** The rows are from NREL's steady operating curve; shear and gusts cost a little wind. */
  @ParameterizedTest
  @CsvSource({"8, 9.1, 0", "18, 12.1, 14.8"})
  void runsAsTheReferenceTurbineDoes(int wind, double rpm, double pitch) {
    Recording recording = simulation("weather: {windSpeed: " + wind + "}").recordings(0).get(0);

    assertThat(mean(recording, "rotorSpeed")).isCloseTo(rpm, withinPercentage(15));
    assertThat(Math.toDegrees(mean(recording, "pitch"))).isCloseTo(pitch, within(3.0));
    assertThat(mean(recording, "flap1")).isBetween(1.0, 4.0);
  }

  @Test
  void parkedRotorStandsFeatheredWithGravityOnItsHub() {
    Recording recording = simulation("weather: {windSpeed: 2}").recordings(0).get(0);

    assertThat(mean(recording, "rotorSpeed")).isCloseTo(0, within(0.01));
    assertThat(mean(recording, "axHub"))
        .isCloseTo(-9.81 * Math.sin(Math.toRadians(5)), within(0.15));
  }

  @Test
  void faultsAreReadBothWaysAndShowInTheTruth() {
    Simulation listed = simulation("faults: [{blade: all, fault: ice, size: 6, from: 2, over: 3}]");
    Simulation typed = simulation("").withFault("Blades:ice:6@2+3").withFault("blade2:pitch@9");

    assertThat(listed.truth(2).others()).containsExactly(Map.entry("blades.ice", 4.0));
    assertThat(typed.truth(2).others())
        .containsExactly(Map.entry("blades.ice", 4.0), Map.entry("blade2.pitch", 0.0));
    assertThat(typed.describeFaults(2)).singleElement().asString().contains("each blade has ice");
    assertThat(typed.trueRotorChannel(2, "edge3")).isEqualTo(listed.trueRotorChannel(2, "edge3"));
    assertThatThrownBy(() -> typed.withFault("Blade4:ice"))
        .hasMessageContaining("Blade1 to Blade3");
    assertThatThrownBy(() -> typed.withFault("Blade1:stiffness:99"))
        .hasMessageContaining("at most 90");
  }

  @Test
  void channelThatMeansNothingIsRefused() {
    Turbine turbine =
        Turbines.of("measurements: {rotor: {kind: blades, channels: [{name: flop1}]}}");

    assertThatThrownBy(() -> Simulation.of(turbine))
        .hasMessageContainingAll("turbine.yaml:", "flap1");
  }

  private static Simulation simulation(String keys) {
    return Simulation.of(
        Turbines.of(
            """
            measurements:
              rotor:
                kind: blades
                rate: 5
                channels: [{name: rotorSpeed}, {name: pitch, unit: deg}, {name: flap1}, {name: axHub}]
            simulator: {seconds: 60, %s}
            """
                .formatted(keys)));
  }

  private static double mean(Recording recording, String channel) {
    return StatUtils.mean(recording.signal(channel).orElseThrow().samples());
  }
}
