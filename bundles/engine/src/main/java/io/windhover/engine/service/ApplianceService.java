package io.windhover.engine.service;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tags;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.tags.TagBoard;
import io.windhover.settings.TurbineFile;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * The configuration and the tags. They depend on no other service, so bridges keep their sessions
 * while a store or a monitor is away, and can tell of it.
 */
@Component(
    service = {Appliance.class, ApplianceService.class},
    immediate = true)
public final class ApplianceService implements Appliance {

  private final Turbine turbine;
  private final Path dataFolder;
  private final TagBoard board = new TagBoard(Clock.systemUTC());
  private final ServiceRegistration<Tags> tags;
  private final Ticker heartbeat;

  @Activate
  public ApplianceService(BundleContext context) {
    turbine = TurbineFile.read(folder(context, "windhover.config").resolve(TurbineFile.NAME));
    dataFolder = folder(context, "windhover.data");
    board.report(EngineService.PART, Status.UNKNOWN, "Waiting for the store");
    tags = context.registerService(Tags.class, board, null);
    heartbeat = new Ticker("windhover-heartbeat", board::beat);
  }

  @Deactivate
  void stop() {
    heartbeat.close();
    tags.unregister();
  }

  TagBoard board() {
    return board;
  }

  @Override
  public Turbine turbine() {
    return turbine;
  }

  @Override
  public Path dataFolder() {
    return dataFolder;
  }

  @Override
  public void report(String part, Status status, String reason) {
    board.report(part, status, reason);
  }

  @Override
  public void withdraw(String part) {
    board.withdraw(part);
  }

  @Override
  public List<Health> health() {
    return board.health();
  }

  private static Path folder(BundleContext context, String property) {
    return Path.of(Objects.requireNonNull(context.getProperty(property), property + " is not set"))
        .toAbsolutePath();
  }
}
