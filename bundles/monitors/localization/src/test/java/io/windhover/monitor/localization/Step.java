package io.windhover.monitor.localization;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import java.util.Map;
import java.util.Optional;

/** One recording as a monitor gets it. The caller keeps the state, so that cases can branch. */
record Step(Recording recording, Data state, Map<String, Data> shared) implements Input {

  static Plan.Run plan(Monitor monitor, Turbine turbine) {
    return (Plan.Run) monitor.plan(turbine, turbine.measurements().get(0));
  }

  Result through(Plan.Run plan) {
    Result result = new Result(recording.time());
    plan.assessor().assess(this, result);
    return result;
  }

  @Override
  public int stateVersion() {
    return 1;
  }

  @Override
  public boolean relearns() {
    return false;
  }

  @Override
  public Optional<Data> sharedBy(String monitor) {
    return Optional.ofNullable(shared.get(monitor));
  }
}
