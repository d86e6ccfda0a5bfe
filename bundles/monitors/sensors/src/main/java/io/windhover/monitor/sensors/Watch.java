package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Persistence;

/**
 * How one channel has fared of late.
 *
 * @param finding the last fault that was seen, as long as it counts
 */
record Watch(Persistence.Run run, Finding finding) {

  static final Watch NEW = new Watch(Persistence.Run.NONE, Finding.NONE);

  static Watch in(Data watches, String channel) {
    if (!watches.has(channel)) {
      return NEW;
    }
    Data data = watches.data(channel);
    return new Watch(
        Persistence.Run.in(data, "run"),
        new Finding(Fault.valueOf(data.text("fault")), data.text("evidence")));
  }

  Data toData() {
    return Data.EMPTY
        .with("run", run.toData())
        .with("fault", finding.fault().name())
        .with("evidence", finding.evidence());
  }

  /**
   * A recording in which the channel could not be compared does not clear what a comparison found.
   */
  Watch after(Finding found, boolean compared, Persistence persistence) {
    if (found.isFault()) {
      return new Watch(persistence.next(run, true), found);
    }
    if (!compared && finding.fault().isRelative() && isSuspect()) {
      return this;
    }
    Persistence.Run next = persistence.next(run, false);
    return next.exceedances() == 0 ? NEW : new Watch(next, finding);
  }

  /** It looked wrong when last checked, or has done so too often to be trusted yet. */
  boolean isSuspect() {
    return looksWrong() || run.status().isAlarming();
  }

  Fault fault() {
    return isSuspect() ? finding.fault() : Fault.NONE;
  }

  /** Of a suspect channel. */
  String reason(String channel, Persistence persistence) {
    String what = channel + " " + finding.evidence() + ". ";
    if (!run.status().isAlarming()) {
      return what + "It is left out for now, and the status rises if this lasts.";
    }
    if (!looksWrong()) {
      return "It looks well now, and is taken back after "
          + persistence.window()
          + " good recordings in a row. Before, "
          + what
          + finding.fault().advice();
    }
    return what
        + finding.fault().advice()
        + " It looked wrong in "
        + run.exceedances()
        + " of the last "
        + persistence.window()
        + " recordings, and the analysis goes on without it.";
  }

  private boolean looksWrong() {
    return (run.history() & 1) == 1;
  }
}
