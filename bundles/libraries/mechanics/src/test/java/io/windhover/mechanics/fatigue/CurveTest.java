package io.windhover.mechanics.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.testkit.Turbines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTest {

  private static Curve curve(String yaml) {
    return Curve.read(
        Turbines.of("measurements: {t: {kind: structure}}\ncurve: " + yaml)
            .settings()
            .get("curve"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {code: DIN18088-3, detail: 71}                      | 80    | 9.193e5
          {}                                                  | 30    | 4.008e7
          {code: EN1993-1-9, detail: 71}                      | 80    | 5.682e5
          {code: EN1993-1-9}                                  | 30    | 1.798e7
          {code: tendon, type: bars, safety: 1}               | 162.5 | 1e6
          {code: tendon, type: steelDuct}                     | 50    | 1.7242e8
          {range: 100, slope: 4}                              | 50    | 3.2e7
          {range: 71, slope: 3, knee: 5e6, slopeAfterKnee: 5, safety: 1.15} | 30 | 4.008e7
          """)
  void steelLastsSoManyCycles(String yaml, double range, double cycles) {
    assertThat(1 / curve(yaml).damage(range, 0)).isCloseTo(cycles, withinPercentage(0.03));
  }

  @Test
  void onlyTheEurocodeHasACutOff() {
    assertThat(curve("{code: EC3}").damage(21.3, 0)).isPositive();
    assertThat(curve("{code: EC3}").damage(21.2, 0)).isZero();
    assertThat(curve("{}").damage(0.01, 0)).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"DIN18088-2, 38.45", "EN1992-1-1, 27.78"})
  void concreteHasItsStrengthInFatigue(String code, double strength) {
    Curve curve = curve("{strength: 80, safety: 1, code: " + code + "}");
    assertThat(((ConcreteCurve) curve).strength()).isCloseTo(strength, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "false, 0.7, 4.970",
    "true, 0.7, 6.013",
    "false, 0.5, 9.037",
    "true, 0.5, 10.330",
    "true, 1.2, 0"
  })
  void concreteLastsSoManyDecadesOfCycles(boolean modelCode, double greatest, double decades) {
    Curve curve = new ConcreteCurve(1, modelCode, 1);
    assertThat(-Math.log10(curve.damage(greatest - 0.2, -(greatest + 0.2) / 2)))
        .isCloseTo(decades, within(0.0005));
    assertThat(curve.damage(0.1, 0.3)).as("in tension").isZero();
  }

  @Test
  void anUnknownCodeIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> curve("{code: DNV}")).hasMessageContainingAll("DNV", "DIN18088-3");
  }
}
