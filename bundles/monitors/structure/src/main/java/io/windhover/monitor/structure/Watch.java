package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Persistence.Run;
import io.windhover.api.tag.Status;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * The small part of the state that changes with each recording.
 *
 * @param since when the run's status last changed
 * @param status LEARNING, or as of the last recording that was judged
 * @param reason for that status
 * @param unused recordings in a row that were neither learned nor judged
 * @param resting for each channel that was unfit of late, the recordings until it is trusted again
 */
record Watch(Run run, String since, Status status, String reason, long unused, Data resting) {

  static final Watch NEW = new Watch(Run.NONE, "", Status.LEARNING, "", 0, Data.EMPTY);

  private static final String ENTRY = "watch";

  /** A failing sensor is not caught in every recording. */
  private static final int REST = 6;

  static Watch in(Data state) {
    Data data = state.data(ENTRY);
    return new Watch(
        Run.in(data, "run"),
        data.text("since"),
        Status.valueOf(data.text("status")),
        data.text("reason"),
        data.count("unused"),
        data.data("resting"));
  }

  Data addedTo(Data state) {
    return state.with(
        ENTRY,
        Data.EMPTY
            .with("run", run.toData())
            .with("since", since)
            .with("status", status.name())
            .with("reason", reason)
            .with("unused", unused)
            .with("resting", resting));
  }

  /** After a recording in which those channels were unfit. */
  Watch noting(List<String> unfit) {
    Data next = Data.EMPTY;
    for (String channel : resting.names()) {
      next = resting.count(channel) > 0 ? next.with(channel, resting.count(channel) - 1) : next;
    }
    for (String channel : unfit) {
      next = next.with(channel, REST);
    }
    return new Watch(run, since, status, reason, unused, next);
  }

  /** Those of the fit channels that are not resting, or all of them, if every one is. */
  List<String> trusted(List<String> fit) {
    List<String> rested = fit.stream().filter(channel -> !resting.has(channel)).toList();
    return rested.isEmpty() ? fit : rested;
  }

  Watch counting(boolean exceeded, Instant time, Persistence persistence) {
    Run next = persistence.next(run, exceeded);
    String changed =
        next.status() == run.status() ? since : time.truncatedTo(ChronoUnit.SECONDS).toString();
    return new Watch(next, changed, status, reason, unused, resting);
  }

  Watch saying(Status newStatus, String newReason) {
    return new Watch(run, since, newStatus, newReason, unused, resting);
  }

  Watch withUnused(long count) {
    return new Watch(run, since, status, reason, count, resting);
  }
}
