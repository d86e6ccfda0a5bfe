package io.windhover.monitor.localization;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.monitor.localization.Upstream.Seen;
import java.util.List;
import java.util.Map;

/**
 * The localization monitor on given modes. The structure monitor's verdicts are assumed, the onset
 * included. Immutable, so cases can branch from one learned state.
 */
record Trial(Plan.Run plan, Data state, Result last) {

  static Trial learning(Turbine turbine, List<Seen> healthy) {
    Result none = new Result(healthy.get(0).time());
    return new Trial(Step.plan(new LocalizationMonitor(), turbine), Data.EMPTY, none)
        .through(healthy, verdict("LEARNING", true).with("learning", true));
  }

  static Data verdict(String status, boolean healthy) {
    return Data.EMPTY
        .with("status", status)
        .with("healthy", healthy)
        .with("learning", false)
        .with("epoch", 1L);
  }

  /** Only the last recording is in ALARM, which spares locating after each. */
  Trial alarmedAfter(List<Seen> damaged) {
    int last = damaged.size() - 1;
    long onset = damaged.get(0).time().getEpochSecond();
    return through(damaged.subList(0, last), verdict("OK", false))
        .through(damaged.subList(last, last + 1), verdict("ALARM", false).with("onset", onset));
  }

  Trial through(List<Seen> recordings, Data verdict) {
    Trial trial = this;
    List<Signal> unread = List.of(Signal.of("unread", Quantity.ACCELERATION, new double[1]));
    for (Seen seen : recordings) {
      Recording recording = new Recording("tower", "", seen.time(), 1, unread, seen.conditions());
      Map<String, Data> shared = Map.of("structure", verdict, "modes", seen.modes());
      Result result = new Step(recording, trial.state, shared).through(plan);
      trial = new Trial(plan, result.state().orElse(trial.state), result);
    }
    return trial;
  }

  /** Of {@code Structure.<name>}; "null" if unknown. */
  String text(String name) {
    return last.readings().stream()
        .filter(reading -> reading.tag().name().equals("Structure." + name))
        .map(reading -> String.valueOf(reading.value()))
        .findFirst()
        .orElseThrow();
  }

  /** NaN if unknown. */
  double number(String name) {
    return text(name).equals("null") ? Double.NaN : Double.parseDouble(text(name));
  }
}
