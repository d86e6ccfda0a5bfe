package io.windhover.upgrade.live;

import io.windhover.api.internal.Operation;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code windhover rollback}, with a bundle's name as the argument, or none. */
@Component
public final class RollbackOperation implements Operation {

  private final UpgradeService service;

  @Activate
  public RollbackOperation(@Reference UpgradeService service) {
    this.service = service;
  }

  @Override
  public String name() {
    return "rollback";
  }

  @Override
  public String perform(List<String> arguments, InputStream upload, OutputStream download)
      throws IOException {
    return service.upgrader().rollBack(String.join(" ", arguments));
  }
}
