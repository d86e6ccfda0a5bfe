package io.windhover.bridge.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.settings.SettingsException;
import io.windhover.api.turbine.Turbine;
import io.windhover.serving.ListenAddress;
import io.windhover.testkit.Turbines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModbusCheckTest {

  private static Turbine turbine(String section) {
    return Turbines.of("measurements: {tower: {kind: structure}}\n" + section);
  }

  @Test
  void staysOnLoopbackByDefault() {
    assertThat(new ModbusCheck().check(turbine("")))
        .containsExactly("Modbus TCP: modbus://127.0.0.1:5020, unit 1, byte order ABCD");
  }

  @Test
  void saysWhoCanReachIt() {
    assertThat(
            new ModbusCheck()
                .check(turbine("modbus: {host: 0.0.0.0, allow: [10.0.0.5, 10.1.0.0/16]}")))
        .singleElement()
        .asString()
        .contains("0.0.0.0:5020", "no login, no encryption", "only for 10.0.0.5, 10.1.0.0/16");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "allow: []             | modbus.allow: names no client",
        "allow: [scada]        | modbus.allow[1]: must be an IP address",
        "allow: [10.0.0.0/33]  | from 0 to 32",
        "byteOrder: big        | modbus.byteOrder",
        "unitId: 0             | modbus.unitId"
      })
  void namesAMistake(String keys, String message) {
    assertThatThrownBy(() -> new ModbusCheck().check(turbine("modbus: {" + keys + "}")))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "192.168.1.5, 192.168.1.5, true",
    "192.168.1.5, 192.168.1.4, false",
    "192.168.1.0/25, 192.168.1.127, true",
    "192.168.1.0/25, 192.168.1.128, false",
    "0.0.0.0/0, 200.1.1.1, true",
    "0.0.0.0/0, ::1, false",
    "fd00::/8, fd12::1, true",
    "fd00::/8, fe80::1, false"
  })
  void matchesClientsByPrefix(String entry, String client, boolean allowed) {
    ModbusSettings settings = ModbusSettings.of(turbine("modbus: {allow: '" + entry + "'}"));

    assertThat(settings.allows(ListenAddress.parse(client).orElseThrow())).isEqualTo(allowed);
  }
}
