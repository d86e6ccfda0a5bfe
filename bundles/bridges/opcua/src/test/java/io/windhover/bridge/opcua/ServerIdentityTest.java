package io.windhover.bridge.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.validation.CertificateValidationUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerIdentityTest {

  @TempDir Path data;

  private final List<String> audited = new ArrayList<>();

  private static Section section(String entries) {
    return Section.of(
        Turbines.of(
            "measurements: {tower: {kind: structure}}\naccess: {anonymous: true}\nopcua: {"
                + entries
                + "}"));
  }

  private ServerIdentity obtain(String turbine, String entries) throws IOException {
    return ServerIdentity.obtain(
        data, section(entries), turbine, (user, action, outcome) -> audited.add(action));
  }

  @Test
  void holdsEveryNameAndChangesOnlyForANewOne() throws Exception {
    ServerIdentity first = obtain("WT07", "host: 192.0.2.7, names: [WT07.example, '2001:db8::7']");
    for (String host :
        List.of("192.0.2.7", "wt07.example", "2001:db8:0:0:0:0:0:7", "127.0.0.1", "localhost")) {
      CertificateValidationUtil.checkHostnameOrIpAddress(first.certificate(), host);
    }
    assertThat(obtain("Renamed", "port: 9, names: '2001:db8::7'").certificate())
        .isEqualTo(first.certificate());
    assertThat(obtain("WT07", "host: 0.0.0.0").certificate()).isEqualTo(first.certificate());

    ServerIdentity second = obtain("WT07", "names: gate.example");
    assertThat(CertificateUtil.getSanDnsNames(second.certificate()))
        .contains("gate.example", "wt07.example");
    assertThat(second.applicationUri())
        .startsWith("urn:windhover:")
        .isEqualTo(first.applicationUri());
    assertThat(second.keys().getPublic()).isEqualTo(first.keys().getPublic());
    assertThat(audited).hasSize(2);

    Files.write(data.resolve("access/server/key.der"), new byte[3]);
    assertThatThrownBy(() -> obtain("WT07", "")).hasMessageContaining("restore the folder");
    assertThat(data.resolve("access/server/certificate.der"))
        .hasBinaryContent(second.certificate().getEncoded());
  }

  @Test
  void beyondLoopbackOffersRealAddressesAndNothingAnonymous() throws IOException {
    Set<EndpointConfig> endpoints =
        ServerSettings.endpoints(
            section("host: 0.0.0.0, names: wt07.example"), obtain("WT07", "").certificate());

    assertThat(endpoints)
        .extracting(EndpointConfig::getEndpointUrl)
        .contains("opc.tcp://127.0.0.1:4840", "opc.tcp://wt07.example:4840")
        .doesNotContain("opc.tcp://0.0.0.0:4840");
    assertThat(endpoints)
        .extracting(EndpointConfig::getSecurityMode)
        .containsOnly(MessageSecurityMode.SignAndEncrypt);
    assertThat(endpoints)
        .flatMap(EndpointConfig::getTokenPolicies)
        .extracting(UserTokenPolicy::getTokenType)
        .containsOnly(UserTokenType.UserName);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'wt07:4840'", "my host", "300.1.1.1"})
  void refusesWhatIsNoName(String name) {
    assertThatThrownBy(() -> section("names: [" + name + "]")).hasMessageContaining("opcua.names");
  }
}
