package io.windhover.testkit;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Intake;
import io.windhover.api.recording.Recording;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Collects what a driver under test submits. */
public final class FakeIntake implements Intake {

  /** One call of {@link #observe}. */
  public record Observation(Condition condition, double value, Duration validFor) {}

  private final Map<String, Recording> taken = new LinkedHashMap<>();
  private final List<Observation> observations = new ArrayList<>();
  private long backlog;
  private boolean failing;

  @Override
  public synchronized boolean submit(Recording recording, String identity) throws IOException {
    if (failing) {
      throw new IOException("No space left on device");
    }
    return taken.putIfAbsent(identity, recording) == null;
  }

  @Override
  public synchronized void observe(Condition condition, double value, Duration validFor) {
    observations.add(new Observation(condition, value, validFor));
  }

  public synchronized List<Observation> observations() {
    return List.copyOf(observations);
  }

  @Override
  public synchronized long backlog() {
    return backlog;
  }

  @Override
  public synchronized Optional<Instant> lastTaken(String measurement) {
    return taken.values().stream()
        .filter(recording -> recording.measurement().equals(measurement))
        .map(Recording::time)
        .reduce((earlier, later) -> later);
  }

  public synchronized List<Recording> recordings() {
    return List.copyOf(taken.values());
  }

  public synchronized void setBacklog(long recordings) {
    backlog = recordings;
  }

  public synchronized void setFailing(boolean diskFull) {
    failing = diskFull;
  }
}
