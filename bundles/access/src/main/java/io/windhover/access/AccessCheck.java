package io.windhover.access;

import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.serving.Anonymous;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Validates the section {@code access}. The servers say what it means for each of them. */
@Component
public final class AccessCheck implements TurbineCheck {

  @Override
  public List<String> check(Turbine turbine) {
    return Anonymous.isWanted(turbine)
        ? List.of("Access: reading needs no login where a server listens on loopback")
        : List.of();
  }
}
