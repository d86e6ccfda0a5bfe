package io.windhover.engine;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Tag;
import io.windhover.store.Arrival;
import io.windhover.store.Commit;
import io.windhover.store.Job;
import io.windhover.store.OwnedReading;
import io.windhover.store.SavedState;
import io.windhover.store.StateChange;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A monitor's plan for one measurement, with the state that it has reached. */
final class Assignment {

  private final Job job;
  private final int stateVersion;
  private final Assessor assessor;
  private final Map<String, Tag> planned = new LinkedHashMap<>();
  private SavedState state;

  Assignment(Job job, Plan.Run plan, int stateVersion, SavedState state) {
    if (state.version() > stateVersion) {
      throw new IllegalStateException(
          "its state has version %d, but it reads only up to %d; install the newer monitor"
              .formatted(state.version(), stateVersion));
    }
    this.job = job;
    this.stateVersion = stateVersion;
    this.state = state;
    assessor = plan.assessor();
    for (Tag tag : plan.tags()) {
      planned.put(tag.name(), tag);
      if (tag.type().holdsStatus()) {
        planned.put(tag.reason().name(), tag.reason());
      }
    }
  }

  Job job() {
    return job;
  }

  Collection<Tag> plannedTags() {
    return planned.values();
  }

  boolean plans(String tag) {
    return planned.containsKey(tag);
  }

  /** Runs the monitor, and changes nothing. */
  Commit assess(Arrival arrival, Recording recording, Map<String, Data> shared) {
    boolean relearns =
        !state.data().isEmpty() && !state.learningSince().equals(arrival.learningSince());
    Result result = new Result(recording.time());
    assessor.assess(new Given(recording, state.data(), state.version(), relearns, shared), result);
    Allowance.check(result);
    List<OwnedReading> readings =
        result.readings().stream()
            .map(reading -> new OwnedReading(job, plans(reading.tag().name()), reading))
            .toList();
    StateChange change =
        result
            .state()
            .map(data -> new SavedState(stateVersion, arrival.learningSince(), data))
            .filter(next -> !next.equals(state))
            .map(next -> StateChange.between(job, state.data(), next))
            .orElse(null);
    return new Commit(
        job.monitor(),
        arrival.sequence(),
        readings,
        result.plots(),
        change,
        result.shared().orElse(null),
        List.of());
  }

  void committed(StateChange change) {
    state = change.state();
  }

  private record Given(
      Recording recording, Data state, int stateVersion, boolean relearns, Map<String, Data> shared)
      implements Input {
    @Override
    public Optional<Data> sharedBy(String monitor) {
      return Optional.ofNullable(shared.get(monitor));
    }
  }
}
