package io.windhover.bridge.opcua;

import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Validates the section {@code opcua}. The command line runs this without Milo. */
@Component
public final class OpcUaCheck implements TurbineCheck {

  @Override
  public List<String> check(Turbine turbine) {
    return List.of(Section.OPC_UA.name() + ": " + Section.of(turbine).describe());
  }
}
