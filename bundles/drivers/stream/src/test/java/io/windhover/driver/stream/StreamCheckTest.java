package io.windhover.driver.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.settings.SettingsException;
import io.windhover.settings.TurbineFile;
import io.windhover.testkit.Turbines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamCheckTest {
  private static final String VALID =
      """
      measurements:
        gearbox:
          rate: 25600
          channels: [{name: ring, unit: g, source: 2}, {name: shaft, source: 3}]
          recording: {seconds: 4, every: 600, trigger: {channel: ring, level: 5, before: 1, pause: 9}}
          stream: {path: /dev/adc0, format: int24, byteOrder: big, columns: 4, counter: 1, rate: 51200, timeout: 3}
      """;

  @Test
  void knowsAllOfItsKeys() {
    TurbineFile turbine = Turbines.of(VALID);

    assertThat(new StreamCheck().check(turbine))
        .containsExactly(
            "Measurement gearbox is recorded from /dev/adc0: 4 s at 25600 Hz, every 600 s and on a"
                + " trigger, decimated from 51200 Hz.");
    assertThatNoException().isThrownBy(turbine::refuseUnknownKeys);
    assertThat(new StreamCheck().check(Turbines.tower())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seconds: 4    | seconds: 100      | memory holds 5,000,000
          rate: 25600   | files: x          | gearbox.rate: is needed
          rate: 51200   | rate: 44100       | whole multiple
          every: 600    | every: 3          | must be from 4
          before: 1     | before: 4         | less than its seconds
          channel: ring | channel: sun      | one of ring, shaft
          source: 3     | source: 2         | same column as ring
          source: 3     | source: 5         | must be from 1 to 4
          counter: 1    | counter: 2        | also a channel's column
          /dev/adc0     | adc0              | absolute
          timeout: 3    | host: 127.0.0.1   | either host and port
          int24         | int8              | int16
          recording:    | other:            | recording: is needed
          recording:    | opcua:            | second source
          channels:     | other:            | must be listed
          """)
  void saysWhatIsWrong(String right, String wrong, String message) {
    assertThatThrownBy(() -> new StreamCheck().check(Turbines.of(VALID.replace(right, wrong))))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"30, is read by another", "60, other.recording: brings"})
  void looksAtAllMeasurementsTogether(int seconds, String message) {
    String two =
        VALID.replace("gearbox:", "gearbox: &first").replace("seconds: 4", "seconds: " + seconds)
            + "  other: *first";
    assertThatThrownBy(() -> new StreamCheck().check(Turbines.of(two)))
        .hasMessageContaining(message);
  }
}
