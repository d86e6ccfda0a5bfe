package io.windhover.driver.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.settings.SettingsException;
import io.windhover.settings.TurbineFile;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControllerCheckTest {
  private static final String VALID =
      """
      conditions:
        opcua:
          endpoint: opc.tcp://127.0.0.1
          security: aes128Sha256RsaOaep
          trust: [%s]
          user: cms
          passwordFile: /etc/plc.password
          interval: 2
          yaw: {node: "ns=3;i=17", scale: 2, offset: 1, unit: rad}
      measurements:
        tower:
          rate: 25
          recording: {seconds: 600}
          opcua: {counter: "nsu=urn:plc;s=N", sampling: 0.2, continuous: true, rate: 100, timeout: 5}
          channels: [{name: x, source: "ns=3;s=X"}, {name: y, source: "ns=3;s=Y"}]
      """
          .formatted("AB:".repeat(31) + "AB");

  @Test
  void knowsAllOfItsKeys() {
    TurbineFile turbine = Turbines.of(VALID);

    assertThat(new ControllerCheck().check(turbine))
        .containsExactly(
            "Conditions are read from opc.tcp://127.0.0.1:4840: yaw.",
            "Measurement tower is recorded from opc.tcp://127.0.0.1:4840: 600 s at 25 Hz,"
                + " continuously, decimated from 100 Hz.");
    assertThatNoException().isThrownBy(turbine::refuseUnknownKeys);
    assertThat(new ControllerCheck().check(Turbines.tower())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          opc.tcp://127.0.0.1 | 127.0.0.1       | must be an address
          127.0.0.1           | 127.0.0.1:70000 | must be an address
          aes128Sha256RsaOaep | none            | would expose the password
          [AB:                | [               | SHA-256 fingerprint
          user: cms           | # nobody        | user: is missing
          ns=3;i=17           | Wind            | must be a node id
          ns=3;i=17           | ns=70000;i=17   | must be a node id
          ns=3;i=17           | i=4294967296    | must be a node id
          yaw:                | other:          | maps no condition
          ns=3;s=Y            | ns=3;s=X        | also the node of x
          conditions:         | other:          | tower.opcua.endpoint: is missing
          """)
  void saysWhatIsWrong(String right, String wrong, String message) {
    assertThatThrownBy(() -> new ControllerCheck().check(Turbines.of(VALID.replace(right, wrong))))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDamagedKeyIsReportedAndNotReplaced(@TempDir Path data) throws IOException {
    Path file = Files.createDirectory(data.resolve("controller")).resolve("client.p12");
    Files.writeString(file, "damaged");

    assertThatThrownBy(() -> ClientCertificate.loadOrCreate(data))
        .hasMessageContaining("client.p12 cannot be used");
    assertThat(file).hasContent("damaged");
  }
}
