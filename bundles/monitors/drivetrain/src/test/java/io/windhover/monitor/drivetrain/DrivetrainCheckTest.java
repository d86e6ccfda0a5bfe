package io.windhover.monitor.drivetrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.settings.SettingsException;
import io.windhover.testkit.Turbines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrivetrainCheckTest {

  private static final String TURBINE =
      """
      measurements:
        gearbox:
          kind: drivetrain
          channels:
            - {name: case, unit: g, watches: [Fast, DE]}
            - {name: tacho, unit: pulses, shaft: generator, pulsesPerTurn: 8}
      drivetrain:
        stages:
          - {name: Fast, parallel: {wheel: 88, pinion: 22}, output: generator}
        bearings:
          - {name: DE, shaft: generator, orders: {outer: 3.585, inner: 5.415}}
          - {name: NDE, shaft: generator, orders: {outer: 3.585, inner: 5.415}}
      """;

  @Test
  void printsOrdersAndWarnings() {
    assertThat(String.join("\n", new DrivetrainCheck().check(Turbines.of(TURBINE))))
        .contains("inner race 21.66")
        .contains("Warning: DE outer race lies on NDE outer race")
        .contains("Warning: no channel watches NDE")
        .doesNotContain("no channel watches DE");
  }

  @Test
  void isSilentWithoutADrivetrain() {
    assertThat(new DrivetrainCheck().check(Turbines.tower())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[Fast, DE]       | [Fast, ED]               | use one of Fast, DE, NDE",
        "unit: pulses     | unit: rpm                | belongs to a tachometer",
        "unit: g          | unit: g, shaft: rotor    | belongs to a speed channel",
        "pulsesPerTurn: 8 | watches: DE              | belongs to a vibration channel",
        "unit: g          | unit: g, mountedOn: roof | rotorBearing"
      })
  void refusesKeysThatDoNotFitTheirChannel(String right, String wrong, String remedy) {
    assertThatThrownBy(
            () -> new DrivetrainCheck().check(Turbines.of(TURBINE.replace(right, wrong))))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(remedy);
  }
}
