package io.windhover.driver.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windhover.acquisition.ConditionMapping;
import io.windhover.api.recording.Condition;
import io.windhover.api.settings.SettingsException;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.Turbines;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceTest {

  private static Turbine turbine(String modbus) {
    return Turbines.of(
        "measurements: {tower: {kind: structure}}\nconditions:\n  modbus: " + modbus);
  }

  private static List<String> plan(String keys) {
    String device =
        """
        {host: plc, %s,
            windSpeed: {register: input, address: 0, type: int16},
            rotorSpeed: {register: input, number: 2, type: int16},
            yaw: {register: input, address: 49, type: float32},
            power: {register: holding, address: 2, type: int32}}""";
    return new ModbusCheck().check(turbine(device.formatted(keys)));
  }

  @Test
  void groupsNeighboursAndReadsNoUnmappedRegisterUnasked() {
    assertThat(plan("unitId: 3"))
        .containsExactly(
            "Modbus plc:502 unit 3: power from holding registers at addresses 2 to 3",
            "Modbus plc:502 unit 3: windSpeed, rotorSpeed from input registers at addresses 0 to 1",
            "Modbus plc:502 unit 3: yaw from input registers at addresses 49 to 50");
  }

  @Test
  void splitsBeforeAFloatThatLiesAcrossTheLimit() {
    assertThat(plan("maxGap: 50, maxRegisters: 51")).last().asString().endsWith("0 to 50");
    assertThat(plan("maxGap: 50, maxRegisters: 50")).last().asString().endsWith("49 to 50");
  }

  @Property(seed = "502")
  void everyValueLiesWholeInOneRequestWithinTheLimit(
      @ForAll @Size(max = 6) List<@IntRange(max = 60) Integer> addresses,
      @ForAll @IntRange(min = 4, max = 50) int limit,
      @ForAll @IntRange(max = 20) int gap) {
    List<ConditionMapping<Source>> values = new ArrayList<>();
    for (int address : addresses) {
      Source source =
          new Source(
              Source.Table.values()[address % 7 % 2],
              address,
              Source.Type.values()[values.size()],
              Source.Order.ABCD,
              OptionalDouble.empty());
      values.add(new ConditionMapping<>(Condition.values()[values.size()], source, raw -> raw));
    }

    List<Block> blocks = Block.plan(1, values, limit, gap);

    assertThat(blocks.stream().flatMap(block -> block.values().stream()))
        .containsExactlyInAnyOrderElementsOf(values);
    for (Block block : blocks) {
      Request request = block.request();
      assertThat(request.count()).isLessThanOrEqualTo(limit);
      assertThat(block.values())
          .map(ConditionMapping::source)
          .allMatch(source -> source.table() == request.table())
          .allMatch(source -> source.address() >= request.address())
          .allMatch(source -> source.end() <= request.address() + request.count());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "float32                     | 42f6e979         | 123.456",
        "float32, byteOrder: CDAB    | e97942f6         | 123.456",
        "float32, byteOrder: BADC    | f64279e9         | 123.456",
        "float32, byteOrder: DCBA    | 79e9f642         | 123.456",
        "float64                     | 405edd2f1a9fbe77 | 123.456",
        "float64, byteOrder: CDAB    | be771a9fdd2f405e | 123.456",
        "int16                       | fffe             | -2",
        "int16, byteOrder: CDAB      | fffe             | -2",
        "uint16, byteOrder: BADC     | feff             | 65534",
        "int32                       | fffe0000         | -131072",
        "uint32, byteOrder: CDAB     | 0000fffe         | 4294836224",
        "int16, invalid: -32768      | 8000             | NaN",
        "int16, invalid: 32768       | 8000             | NaN",
        "uint16, invalid: -1         | ffff             | NaN",
        "int32, invalid: 4294967295  | ffffffff         | NaN",
        "int16, invalid: 32768       | 7fff             | 32767",
        "float32, invalid: 123.456   | 42f6e979         | NaN"
      })
  void decodes(String type, String registers, double value) {
    Device device =
        Device.readAll(turbine("{host: a, yaw: {register: input, address: 8, type: " + type + "}}"))
            .get(0);
    Source source = device.blocks().get(0).values().get(0).source();

    assertThat(source.decode(HexFormat.of().parseHex("5555" + registers), 7))
        .isCloseTo(value, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{YAW}                                        | needs either host",
        "{host: a, serial: /dev/a, YAW}               | needs either host",
        "{host: 'a:502', YAW}                         | port under its own key",
        "{serial: ttyS0, YAW}                         | whole path",
        "{serial: /dev/a, unitId: 0, YAW}             | modbus.unitId",
        "{host: a}                                    | maps no condition",
        "{host: a, maxRegisters: 1, YAW}              | modbus.maxRegisters",
        "{host: a, interval: 5, maxAge: 5, YAW}   | modbus.maxAge",
        "{host: a, yaw: {address: 1, number: 2}}      | needs either address",
        "{host: a, yaw: {register: input, number: 0, type: int16}}      | yaw.number",
        "{host: a, yaw: {register: input, address: 65535, type: int32}} | yaw.address",
        "{host: a, yaw: {register: input, address: 0, type: int16, invalid: 65536}} | yaw.invalid",
        "{host: a, yaw: {register: input, address: 0, type: int16, invalid: -99.9}} | before scale",
        "[{host: a, YAW}, {host: a, YAW}]             | listed twice",
        "[{host: a, YAW}, {host: b, YAW}]             | [2].yaw: already comes from Modbus a:502",
        "[{serial: /dev/a, YAW}, {serial: /dev/a, unitId: 2, baud: 9600, YAW}] | the same baud"
      })
  void namesAMistake(String modbus, String message) {
    String yaml = modbus.replace("YAW", "yaw: {register: input, address: 0, type: float32}");

    assertThatThrownBy(() -> Device.readAll(turbine(yaml)))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("turbine.yaml:3: conditions.modbus")
        .hasMessageContaining(message);
  }

  @Test
  void refusesAConditionThatOpcUaDeliversToo() {
    Turbine both =
        turbine(
            "{host: a, yaw: {register: input, address: 0, type: int16}}\n  opcua: {yaw: {node: i=1}}");

    assertThatThrownBy(() -> Device.readAll(both))
        .hasMessageContaining("modbus.yaw: already comes from conditions.opcua");
  }
}
