package io.windhover.api.turbine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {

  @ParameterizedTest
  @CsvSource({
    "m/s², ACCELERATION, 1",
    "m/s^2, ACCELERATION, 1",
    "G, ACCELERATION, 9.80665",
    "µm/m, STRAIN, 1e-6",
    "μm / m, STRAIN, 1e-6",
    "m·s⁻², ACCELERATION, 1",
    "m/sec**2, ACCELERATION, 1",
    "m/s/s, ACCELERATION, 1",
    "Metres/Second, VELOCITY, 1",
    "mm s-1, VELOCITY, 1e-3",
    "µε, STRAIN, 1e-6",
    "Microstrain, STRAIN, 1e-6",
    "N/mm², STRESS, 1e6",
    "min⁻¹, ROTATION, 0.016666666666666666",
    "U/min, ROTATION, 0.016666666666666666",
    "°/s, ROTATION, 0.002777777777777778",
    "°, ANGLE, 0.017453292519943295",
    "µrad, ANGLE, 1e-6",
    "kN-m, MOMENT, 1e3",
    "N·m, MOMENT, 1",
    "nm, DISPLACEMENT, 1e-9",
    "Newtons, FORCE, 1",
    "Volts, VOLTAGE, 1",
    "milliamperes, CURRENT, 1e-3",
    "℃, TEMPERATURE, 1",
    "Deg C, TEMPERATURE, 1",
    "mpa, STRESS, 1e6",
    "MPa, STRESS, 1e6"
  })
  void theUsualSpellingsAreKnown(String symbol, Quantity quantity, double toSi) {
    assertThat(Unit.parse(symbol).orElseThrow())
        .extracting(Unit::quantity, Unit::toSi)
        .containsExactly(quantity, toSi);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "m/s3", "dB", "mPa", "mNm", "NM", "ms", "°F"})
  void othersAreNot(String symbol) {
    assertThat(Unit.parse(symbol)).isEmpty();
  }
}
