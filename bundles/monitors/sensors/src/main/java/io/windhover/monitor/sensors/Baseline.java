package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Data;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What has been learned about how the channels relate.
 *
 * @param seen recordings since learning began, until it is complete
 * @param unlike how many recordings in a row had another set-up
 * @param pools one for each set of channels that were well together
 */
record Baseline(Setup setup, long seen, boolean complete, long unlike, List<Pool> pools) {

  /** From so many recordings on, those that are still to be learned are checked first. */
  static final int AMPLE = 20;

  /** Learning goes on past its plan until it has so many. */
  private static final int FEWEST = 5;

  private static final int MAX_POOLS = 4;

  /** Another set-up that has lasted so long is learned anew. */
  private static final int LASTING = 24;

  static Baseline begin(Setup setup) {
    return new Baseline(setup, 0, false, 0, List.of());
  }

  static Optional<Baseline> in(Data state) {
    if (!state.has("baseline")) {
      return Optional.empty();
    }
    Data data = state.data("baseline");
    return Optional.of(
        new Baseline(
            Setup.from(data.data("setup")),
            data.count("seen"),
            data.flag("complete"),
            data.count("unlike"),
            state.list("pools").stream().map(Pool::new).toList()));
  }

  Data state() {
    return Data.EMPTY
        .with(
            "baseline",
            Data.EMPTY
                .with("setup", setup.toData())
                .with("seen", seen)
                .with("complete", complete)
                .with("unlike", unlike))
        .withList("pools", pools.stream().map(Pool::sums).toList());
  }

  /** The pool over the most channels among those that hold enough, if any does. */
  Optional<Pool> reference() {
    long most = pools.stream().mapToLong(Pool::count).max().orElse(0);
    long enough = complete ? Math.min(AMPLE, (most + 1) / 2) : AMPLE;
    return pools.stream()
        .filter(pool -> pool.count() >= enough)
        .max(
            Comparator.<Pool>comparingInt(pool -> pool.channels().size())
                .thenComparingLong(Pool::count));
  }

  Baseline meeting(Setup found) {
    return new Baseline(setup, seen, complete, setup.admits(found) ? 0 : unlike + 1, pools);
  }

  boolean isOutlasted() {
    return unlike >= Math.max(1, Math.min(LASTING, seen));
  }

  /** After one more learning recording, in which those channels were well. */
  Baseline learning(Observation observation, List<String> well, int planned) {
    List<Pool> next = well.isEmpty() ? pools : with(Pool.of(observation, well));
    boolean done = seen + 1 >= planned && next.stream().anyMatch(pool -> pool.count() >= FEWEST);
    return new Baseline(setup, seen + 1, done, 0, next);
  }

  private List<Pool> with(Pool added) {
    List<Pool> next = new ArrayList<>(pools);
    for (int at = 0; at < next.size(); at++) {
      if (next.get(at).channels().equals(added.channels())) {
        next.set(at, next.get(at).plus(added));
        return next;
      }
    }
    if (next.size() == MAX_POOLS) {
      next.remove(Collections.min(next, Comparator.comparingLong(Pool::count)));
    }
    next.add(added);
    return next;
  }
}
