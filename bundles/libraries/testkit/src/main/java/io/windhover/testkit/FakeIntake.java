package io.windhover.testkit;

import io.windhover.api.recording.Intake;
import io.windhover.api.recording.Recording;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Collects what a driver under test submits. */
public final class FakeIntake implements Intake {

  private final Map<String, Recording> taken = new LinkedHashMap<>();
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
