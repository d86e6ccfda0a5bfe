package io.windhover.serving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.settings.SettingsException;
import io.windhover.testkit.Turbines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {

  private static String url(String section) {
    return new Protocol("Echo", "echo", "tcp", 7000)
        .address(Turbines.of("measurements: {tower: {kind: structure}}\n" + section))
        .url("tcp");
  }

  @Test
  void listensOnLoopbackUnlessToldOtherwise() {
    assertThat(url("")).isEqualTo("tcp://127.0.0.1:7000");
    assertThat(url("echo: {host: LocalHost, port: 9}")).isEqualTo("tcp://127.0.0.1:9");
    assertThat(url("echo: {host: '::1'}")).isEqualTo("tcp://[0:0:0:0:0:0:0:1]:7000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "host: my host",
        "host: 256.0.0.1",
        "host: 127.1.1",
        "host: 127.0.0.01",
        "host: '127.0.0.1:80'",
        "host: ':::'",
        "port: 0",
        "port: 65536"
      })
  void namesTheKeyThatIsWrong(String entry) {
    assertThatThrownBy(() -> url("echo: {" + entry + "}"))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("echo." + entry.substring(0, 4));
  }
}
