package io.windhover.bridge.opcua;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.serving.ListenAddress;
import java.net.SocketException;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.junit.jupiter.api.Test;

class ServerSettingsTest {

  @Test
  void advertisesRealAddressesInPlaceOfTheWildcard() throws SocketException {
    ListenAddress all = new ListenAddress(ListenAddress.parse("0.0.0.0").orElseThrow(), 4840);

    assertThat(ServerSettings.endpoints(all))
        .extracting(EndpointConfig::getEndpointUrl)
        .contains("opc.tcp://127.0.0.1:4840")
        .doesNotContain("opc.tcp://0.0.0.0:4840");
  }
}
