package io.windhover.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.settings.SettingsException;
import io.windhover.settings.TurbineFile;
import io.windhover.testkit.Turbines;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureSectionTest {

  private static final String VALID =
      """
      measurements: {tower: {}}
      structure:
        segments:
          - {name: Foot, length: 9, diameter: [6.0, 5.8], wall: 0.04, modulus: 200e9, density: 8500}
          - {length: 71, diameter: 5, wall: [0.03, 0.02]}
        top: {mass: 300000, inertia: 1.2e7}
        foundation: {rotationalStiffness: 1.5e11}
      """;

  @Test
  void readsPairsSingleNumbersAndDefaults() {
    TurbineFile turbine = Turbines.of(VALID);
    Tower tower = Tower.of(turbine).orElseThrow();

    List<Segment> segments =
        List.of(
            new Segment("Foot", 9, new Taper(6, 5.8), new Taper(0.04, 0.04), 200e9, 8500),
            new Segment("S2", 71, new Taper(5, 5), new Taper(0.03, 0.02), 210e9, 7850));
    assertThat(tower).isEqualTo(new Tower(segments, 300e3, 1.2e7, OptionalDouble.of(1.5e11)));
    assertThat(tower.places()).containsExactly("Foot", "S2", "Foundation");
    assertThatNoException().isThrownBy(turbine::refuseUnknownKeys);
    assertThat(Tower.of(Turbines.tower())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          length: 9    | length: 9000     | 4 | too large; give it in metres
          [6.0, 5.8]   | [6000, 5800]     | 4 | too large; give it in metres
          [6.0, 5.8]   | [6, 5.9, 5.8]    | 4 | one number, or a pair
          wall: 0.04   | wall: 40         | 4 | 0.04 for 40 mm
          [6.0, 5.8]   | 0.06             | 4 | more than half the diameter
          200e9        | 200              | 4 | too small; give it in Pa
          200e9        | 200000           | 4 | too small; give it in Pa
          8500         | 8.5              | 4 | give it in kg/m3
          diameter: 5, | ''               | 5 | diameter: is missing
          length: 71   | length: -71      | 5 | above zero
          name: Foot   | name: s2         | 5 | names an earlier segment
          name: Foot   | name: foundation | 4 | rename it
          300000       | 300              | 6 | give it in kg
          1.5e11       | 150              | 7 | give it in Nm/rad
          """)
  void namesTheLineAndTheRemedy(String right, String wrong, int line, String advice) {
    assertThatThrownBy(() -> Tower.of(Turbines.of(VALID.replace(right, wrong))))
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll("turbine.yaml:" + line + ":", advice);
  }
}
