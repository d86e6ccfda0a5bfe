package io.windhover.engine.service;

import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Intake;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.engine.Engine;
import io.windhover.engine.LiveConditions;
import io.windhover.engine.upkeep.Keeper;
import io.windhover.store.DurableStore;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The engine and its store as drivers and bridges see them. */
record EngineFacets(Engine engine, Keeper keeper, DurableStore store, LiveConditions live)
    implements Intake, History, Plots {

  @Override
  public boolean submit(Recording recording, String identity) throws IOException {
    keeper.admit(recording);
    return engine.submit(live.complete(recording), identity);
  }

  @Override
  public void observe(Condition condition, double value, Duration validFor) {
    live.observe(condition, value, validFor);
  }

  @Override
  public long backlog() {
    return engine.backlog();
  }

  @Override
  public Optional<Instant> lastTaken(String measurement) {
    return engine.lastTaken(measurement);
  }

  @Override
  public List<Reading> read(String tag, Instant first, Instant last, int skip, int limit)
      throws IOException {
    return limit < 1
        ? List.of()
        : store.history(tag, first, last, Math.max(0, skip), Math.min(limit, MAX_PAGE));
  }

  @Override
  public List<Span> trend(String tag, Instant first, Instant last, int most) throws IOException {
    return most < 1 || last.isBefore(first)
        ? List.of()
        : store.trend(tag, first, last, Math.min(most, MAX_PAGE));
  }

  @Override
  public List<Summary> summaries() throws IOException {
    return store.plotSummaries();
  }

  @Override
  public Optional<Plot> plot(String name) throws IOException {
    return store.plot(name);
  }
}
