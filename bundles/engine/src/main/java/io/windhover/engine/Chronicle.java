package io.windhover.engine;

import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.engine.tags.TagBoard;
import io.windhover.store.Commit;
import io.windhover.store.Store;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gives the two summed-up statuses a history. {@code Turbine.Status} is noted at the time of the
 * recording that it follows from, so that it lines up with the findings; all else by the clock.
 * Guarded by the engine's lock.
 */
final class Chronicle {

  private static final Logger LOG = LoggerFactory.getLogger(Chronicle.class);

  /** A status is UNKNOWN for less than this at each start and upgrade. */
  private static final Duration SETTLED = Duration.ofMinutes(1);

  /**
   * So often {@code Appliance.Status} is noted though unchanged, so that a gap means it was off.
   */
  private static final Duration REPEATED = Duration.ofHours(1);

  private record Sighting(Object status, long steadyMillis) {}

  private final TagBoard board;
  private final Store store;
  private final Timekeeper time;
  private final Map<Tag, Sighting> seen = new HashMap<>();
  private final Map<Tag, Sighting> noted = new HashMap<>();
  private long newest;
  private long assessed;
  private @Nullable Instant unnoted;

  Chronicle(TagBoard board, Store store, Timekeeper time) {
    this.board = board;
    this.store = store;
    this.time = time;
  }

  void published(Commit commit) {
    if (commit.sequence() >= newest && !commit.readings().isEmpty()) {
      newest = commit.sequence();
      unnoted = commit.readings().get(0).reading().time();
    }
  }

  /** Takes the last recording that all monitors are through with. */
  void look(long nowAssessed) {
    try {
      if (unnoted != null && (nowAssessed > assessed || nowAssessed >= newest)) {
        note(TagBoard.TURBINE, unnoted);
        unnoted = null;
        assessed = nowAssessed;
      } else if (unnoted == null && hasChanged(TagBoard.TURBINE)) {
        note(TagBoard.TURBINE, time.now());
      }
      Sighting last = noted.get(TagBoard.APPLIANCE);
      if (hasChanged(TagBoard.APPLIANCE)
          || (last != null && time.hasLasted(last.steadyMillis, REPEATED))) {
        note(TagBoard.APPLIANCE, time.now());
      }
    } catch (IOException e) {
      LOG.debug("The statuses are noted later", e);
    }
  }

  private boolean hasChanged(Tag tag) {
    Sighting now = sight(tag);
    Sighting first =
        seen.merge(tag, now, (before, next) -> before.status.equals(next.status) ? before : next);
    Sighting last = noted.get(tag);
    boolean isBrief = !time.hasLasted(first.steadyMillis, SETTLED);
    if (last == null) {
      return !isBrief;
    }
    return !last.status.equals(now.status) && !(isBrief && now.status.equals(Status.UNKNOWN));
  }

  private void note(Tag tag, Instant at) throws IOException {
    Sighting now = sight(tag);
    store.chronicle(
        List.of(
            Reading.of(tag, now.status, at),
            Reading.of(tag.reason(), board.reading(tag.reason()).value(), at)));
    noted.put(tag, now);
    seen.put(tag, now);
  }

  private Sighting sight(Tag tag) {
    return new Sighting(Objects.requireNonNull(board.reading(tag).value()), time.steadyMillis());
  }
}
