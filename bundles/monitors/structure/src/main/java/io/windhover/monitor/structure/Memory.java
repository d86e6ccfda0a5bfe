package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import java.time.Instant;

/** All of the monitor's state for one measurement. Its three parts have entries of their own. */
record Memory(Data state) {

  static Memory begin(Instant time) {
    return new Memory(Baseline.begin(time).state()).with(Watch.NEW);
  }

  Baseline baseline() {
    return new Baseline(state);
  }

  Recent recent() {
    return new Recent(state);
  }

  Watch watch() {
    return Watch.in(state);
  }

  Memory with(Watch watch) {
    return new Memory(watch.addedTo(state));
  }
}
