package io.windhover.engine.service;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Intake;
import io.windhover.api.recording.Recording;
import io.windhover.engine.Engine;
import io.windhover.engine.LiveConditions;
import io.windhover.engine.upkeep.Keeper;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The engine as drivers see it. */
record Reception(Engine engine, Keeper keeper, LiveConditions live) implements Intake {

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
}
