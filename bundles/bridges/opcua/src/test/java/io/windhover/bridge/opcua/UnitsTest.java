package io.windhover.bridge.opcua;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {

  @ParameterizedTest
  @CsvSource({
    "'', one",
    "%, percent",
    "Hz, hertz",
    "s, second [unit of time]",
    "h, hour",
    "m, metre",
    "mm, millimetre",
    "m/s, metre per second",
    "mm/s, millimetre per second",
    "m/s2, metre per second squared",
    "rpm, revolutions per minute",
    "deg, degree [unit of angle]",
    "°C, degree Celsius",
    "kW, kilowatt",
    "MPa, megapascal",
    "years, year"
  })
  void findsTheUnitInTheStandardTable(String unit, String name) {
    assertThat(Units.of(unit).getDescription().text()).isEqualTo(name);
  }

  @Test
  void keepsTheSymbolOfAnyOther() {
    assertThat(Units.of("um/m").getUnitId()).isEqualTo(-1);
    assertThat(Units.of("um/m").getDisplayName().text()).isEqualTo("um/m");
  }
}
