package io.windhover.engine.service;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Subscription;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.LastGood;
import io.windhover.engine.LiveConditions;
import io.windhover.engine.Timekeeper;
import io.windhover.engine.tags.Gauges;
import io.windhover.engine.tags.Listeners;
import io.windhover.engine.tags.TagBoard;
import io.windhover.settings.TurbineFile;
import io.windhover.store.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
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

  private static final int WALKED_EVERY = 6;

  private final Path file;
  private final Path dataFolder;
  private final TagBoard board = new TagBoard(Clock.systemUTC());

  private final Timekeeper time = Timekeeper.system();
  private final LiveConditions live = new LiveConditions(time);
  private final Listeners<Turbine> listeners = new Listeners<>();
  private final Ticker heartbeat;
  private final Ticker disk;
  private long measured;
  private volatile String text;
  private volatile Turbine turbine;

  @Activate
  public ApplianceService(BundleContext context) {
    file = folder(context, "windhover.config").resolve(TurbineFile.NAME);
    dataFolder = folder(context, "windhover.data");
    // The command line has put the checked file there, or has left the last good one.
    text = new LastGood(dataFolder).text().orElseGet(() -> TurbineFile.text(file));
    turbine = TurbineFile.parse(file.toString(), text);
    board.report(EngineService.PART, Status.UNKNOWN, "Waiting for the store");

    heartbeat = new Ticker("windhover-heartbeat", () -> board.beat(live.readings()));
    disk = new Ticker("windhover-disk", Duration.ofSeconds(10), this::measureDisk);
  }

  @Deactivate
  void stop() {
    heartbeat.close();
    disk.close();
  }

  TagBoard board() {
    return board;
  }

  Timekeeper time() {
    return time;
  }

  LiveConditions liveConditions() {
    return live;
  }

  Path file() {
    return file;
  }

  /** The text that the present configuration was read from. */
  String text() {
    return text;
  }

  void reconfigure(String changedText, Turbine changed) {
    text = changedText;
    turbine = changed;
    listeners.tell(changed);
  }

  @Override
  public Subscription onReconfigured(Runnable listener) {
    return listeners.add(changed -> listener.run());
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

  private void measureDisk() {
    try {
      // Walking a full journal takes about a second.
      if (measured++ % WALKED_EVERY == 0) {
        board.gauge(Gauges.DISK_USED, Math.rint(Folders.size(dataFolder) / 1e6));
      }
      board.gauge(Gauges.DISK_FREE, Math.rint(dataFolder.toFile().getUsableSpace() / 1e6));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path folder(BundleContext context, String property) {
    return Path.of(Objects.requireNonNull(context.getProperty(property), property + " is not set"))
        .toAbsolutePath();
  }
}
