package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import io.windhover.api.tag.Status;
import java.util.List;

/**
 * The small part of the state that changes with each recording.
 *
 * @param channels those that the trend was last counted on
 * @param quiet recordings in service since the last that gave cause for doubt
 * @param status as of the last recording that could be used
 * @param reason for that status
 * @param unused recordings in a row that could not be used
 */
record Watch(
    Trend trend, List<String> channels, long quiet, Status status, String reason, long unused) {

  static final Watch NEW = new Watch(Trend.NONE, List.of(), 0, Status.LEARNING, "", 0);

  private static final String ENTRY = "watch";

  static Watch in(Data state) {
    Data data = state.data(ENTRY);
    return new Watch(
        Trend.from(data.data("trend")),
        data.texts("channels"),
        data.count("quiet"),
        Status.valueOf(data.text("status")),
        data.text("reason"),
        data.count("unused"));
  }

  Data addedTo(Data state) {
    return state.with(
        ENTRY,
        Data.EMPTY
            .with("trend", trend.toData())
            .withTexts("channels", channels)
            .with("quiet", quiet)
            .with("status", status.name())
            .with("reason", reason)
            .with("unused", unused));
  }

  /** After one more recording in service. One exceedance alone is no cause for doubt. */
  Watch following(Trend next, List<String> used) {
    boolean doubt = next.run().status().isAlarming() || next.run().exceedances() > 1;
    return new Watch(next, used, doubt ? 0 : quiet + 1, status, reason, unused);
  }

  Watch saying(Status newStatus, String newReason) {
    return new Watch(trend, channels, quiet, newStatus, newReason, unused);
  }

  Watch withUnused(long count) {
    return new Watch(trend, channels, quiet, status, reason, count);
  }
}
