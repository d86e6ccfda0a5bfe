package io.windhover.monitor.drivetrain;

import io.windhover.api.monitor.Data;
import io.windhover.numerics.trend.History;
import io.windhover.numerics.trend.Rise;
import java.time.Instant;
import java.util.Optional;

/** The state while one recording is assessed. Each entry is stored only when it changes. */
final class Memory {

  private Data state;

  Memory(Data state) {
    this.state = state;
  }

  Data state() {
    return state;
  }

  /** Empty if there is none yet. */
  Data get(String key) {
    return state.dataOrEmpty(key);
  }

  void put(String key, Data entry) {
    state = state.with(key, entry);
  }

  /** Adds a value to the history of that key, and tells whether it rises, in days. */
  Optional<Rise> trend(String key, Instant time, double value) {
    History before = state.has(key) ? History.of(state.numbers(key)) : History.EMPTY;
    History history = before.plus(Words.days(time), value);
    state = state.with(key, history.toArray());
    return Rise.in(history);
  }
}
