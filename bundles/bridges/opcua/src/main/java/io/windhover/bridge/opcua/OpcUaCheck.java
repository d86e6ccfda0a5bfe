package io.windhover.bridge.opcua;

import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.serving.Protocol;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Validates the section {@code opcua}. The command line runs this without Milo. */
@Component
public final class OpcUaCheck implements TurbineCheck {

  static final Protocol OPC_UA = new Protocol("OPC UA", "opcua", "opc.tcp", 4840);

  @Override
  public List<String> check(Turbine turbine) {
    return List.of(OPC_UA.check(turbine));
  }
}
