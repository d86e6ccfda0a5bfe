package io.windhover.monitor.localization;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.monitor.modes.ModesMonitor;
import io.windhover.monitor.screening.ScreeningMonitor;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The screening and modes monitors after a stretch of recordings.
 *
 * @param seen the recordings of that stretch that have modes
 */
record Upstream(Data screeningState, Data modesState, List<Seen> seen) {

  static final Upstream FRESH = new Upstream(Data.EMPTY, Data.EMPTY, List.of());

  /** What the modes monitor shared about one recording. */
  record Seen(Instant time, Conditions conditions, Data modes) {}

  Upstream through(Turbine turbine, int count, IntFunction<Recording> recordings) {
    Plan.Run screening = Step.plan(new ScreeningMonitor(), turbine);
    Plan.Run modes = Step.plan(new ModesMonitor(), turbine);
    Data screened = screeningState;
    Data tracked = modesState;
    List<Seen> all = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      Recording recording = recordings.apply(index);
      Result verdict = new Step(recording, screened, Map.of()).through(screening);
      Map<String, Data> shared = Map.of(Screening.MONITOR, verdict.shared().orElseThrow());
      Result found = new Step(recording, tracked, shared).through(modes);
      screened = verdict.state().orElse(screened);
      tracked = found.state().orElse(tracked);
      found
          .shared()
          .ifPresent(data -> all.add(new Seen(recording.time(), recording.conditions(), data)));
    }
    return new Upstream(screened, tracked, all);
  }
}
