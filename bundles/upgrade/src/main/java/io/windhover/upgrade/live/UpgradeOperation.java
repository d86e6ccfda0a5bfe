package io.windhover.upgrade.live;

import io.windhover.api.internal.Operation;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code windhover upgrade}: the package is the upload, and its name the argument. */
@Component
public final class UpgradeOperation implements Operation {

  private final UpgradeService service;

  @Activate
  public UpgradeOperation(@Reference UpgradeService service) {
    this.service = service;
  }

  @Override
  public String name() {
    return "upgrade";
  }

  @Override
  public String perform(List<String> arguments, InputStream upload, OutputStream download)
      throws IOException {
    return service.upgrader().upgrade(String.join(" ", arguments), upload);
  }
}
