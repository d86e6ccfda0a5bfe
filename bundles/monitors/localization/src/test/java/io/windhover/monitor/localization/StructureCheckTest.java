package io.windhover.monitor.localization;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.testkit.Turbines;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StructureCheckTest {

  private static List<String> check(double sensorHeight) {
    return new StructureCheck()
        .check(
            Turbines.of(
                """
                structure: {segments: {length: 50, diameter: 4, wall: 0.03}}
                measurements:
                  tower: {channels: {name: top, height: %s}}
                """
                    .formatted(sensorHeight)));
  }

  /** The frequencies are those of the closed form for a uniform cantilever. */
  @Test
  void givesTheFrequenciesOfTheModel() {
    assertThat(check(53))
        .containsExactly(
            "Tower: 50.0 m and 146.9 t, with 0.0 t on top, on a rigid foundation.",
            "Bending frequencies of the model: 1.625 Hz, 10.184 Hz, 28.515 Hz, 55.879 Hz.");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 56})
  void notesASensorThatIsNotOnTheTower(double height) {
    assertThat(check(height)).last().asString().contains("channel top", "from 0 to 50.0 m");
  }

  @Test
  void saysNothingWithoutTheSection() {
    assertThat(new StructureCheck().check(Turbines.tower())).isEmpty();
  }
}
