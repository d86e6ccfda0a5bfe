package io.windhover.engine.replay;

import io.windhover.api.appliance.Appliance.Health;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.Engine;
import io.windhover.engine.Patience;
import io.windhover.engine.tags.TagBoard;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;

/** The appliance's engine over recordings that come one at a time, with nothing kept on disk. */
public final class Replay implements Plots, AutoCloseable {

  /** Results must not depend on how fast this computer is, so time stands still. */
  private static final Clock STOPPED = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);

  private static final Patience PATIENCE = new Patience(Duration.ZERO, Duration.ofDays(365));

  private final TagBoard board = new TagBoard(STOPPED);
  private final MemoryStore store = new MemoryStore();
  private final Engine engine;
  private long count;

  public Replay(Turbine turbine, List<Monitor> monitors) throws IOException {
    engine = new Engine(turbine, new MemoryJournal(), store, board, PATIENCE, STOPPED);
    engine.add(monitors);
  }

  /** Returns the tags of the recording's measurement, once all monitors are through with it. */
  public List<Reading> assess(Recording recording) throws IOException, InterruptedException {
    count++;
    engine.submit(recording, Long.toString(count));
    engine.awaitIdle();
    return engine.readings(recording.measurement());
  }

  /** Every tag as it stands, {@code Turbine.Status} included. */
  public List<Reading> readings() {
    return board.readings();
  }

  /** The latest alarm of each status that has had one. */
  public List<Alarm> alarms() {
    return store.lastAlarms();
  }

  @Override
  public List<Summary> summaries() {
    return store.plotSummaries();
  }

  @Override
  public Optional<Plot> plot(String name) {
    return store.plot(name);
  }

  /** The monitors that cannot start, or failed on the last recording of a measurement. */
  public List<String> failures() {
    return board.health().stream().map(Health::reason).toList();
  }

  @Override
  public void close() {
    engine.close();
  }
}
