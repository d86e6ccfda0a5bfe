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
    "MPa, STRESS, 1e6"
  })
  void theUsualSpellingsAreKnown(String symbol, Quantity quantity, double toSi) {
    assertThat(Unit.parse(symbol).orElseThrow())
        .extracting(Unit::quantity, Unit::toSi)
        .containsExactly(quantity, toSi);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "m/s3", "dB"})
  void othersAreNot(String symbol) {
    assertThat(Unit.parse(symbol)).isEmpty();
  }
}
