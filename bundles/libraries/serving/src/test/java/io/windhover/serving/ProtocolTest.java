package io.windhover.serving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.settings.SettingsException;
import io.windhover.testkit.Turbines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {

  private static String check(String section) {
    return new Protocol("Echo", "echo", "tcp", 7000)
        .check(Turbines.of("measurements: {tower: {kind: structure}}\n" + section));
  }

  @Test
  void listensOnLoopbackUnlessToldOtherwise() {
    assertThat(check("")).isEqualTo("Echo: tcp://127.0.0.1:7000");
    assertThat(check("echo: {host: LocalHost, port: 9}")).isEqualTo("Echo: tcp://127.0.0.1:9");
    assertThat(check("echo: {host: '::1'}")).isEqualTo("Echo: tcp://[0:0:0:0:0:0:0:1]:7000");
  }

  @Test
  void saysWhenOthersCanReachIt() {
    assertThat(check("echo: {host: 0.0.0.0}")).contains("0.0.0.0:7000", "no login, no encryption");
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
    assertThatThrownBy(() -> check("echo: {" + entry + "}"))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("echo." + entry.substring(0, 4));
  }
}
