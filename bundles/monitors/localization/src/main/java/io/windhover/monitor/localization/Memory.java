package io.windhover.monitor.localization;

import io.windhover.api.monitor.Data;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The monitor's state: a healthy reference that is written once, and a ring of the latest
 * recordings. Each recording is an entry of its own, so that a step writes little.
 */
record Memory(Data data) {

  static final int REFERENCE = 600;
  static final int RECENT = 240;

  /** The model is tuned on the learning phase, or on so many recordings if that had fewer. */
  private static final int FEWEST_FOR_TUNING = 20;

  /** What was saved, unless the structure monitor has since begun to learn again. */
  static Memory in(Data state, long epoch) {
    boolean valid = state.has("epoch") && state.count("epoch") == epoch;
    return new Memory(valid ? state : Data.EMPTY.with("epoch", epoch));
  }

  /** Keeps an even sample of a learning phase that is planned to cover so many recordings. */
  Memory learn(Observation observation, int planned) {
    long offered = count("offered");
    Memory next = new Memory(data.with("offered", offered + 1));
    if (offered % (1 + (planned - 1) / REFERENCE) != 0) {
      return next;
    }
    Memory taught = next.trust(observation);
    return new Memory(taught.data.with("learned", taught.count("references")));
  }

  /** Adds to the reference while it has room. */
  Memory trust(Observation observation) {
    long count = count("references");
    return count >= REFERENCE
        ? this
        : new Memory(
            data.with("reference." + count, observation.toData()).with("references", count + 1));
  }

  Memory note(Observation observation) {
    long count = count("noted");
    return new Memory(
        data.with("recent." + count % RECENT, observation.toData()).with("noted", count + 1));
  }

  /** How many of the first recordings in the reference tune the model. */
  int forTuning() {
    return (int) Math.min(count("references"), Math.max(count("learned"), FEWEST_FOR_TUNING));
  }

  List<Observation> reference() {
    return LongStream.range(0, count("references"))
        .mapToObj(index -> Observation.from(data.data("reference." + index)))
        .toList();
  }

  /** The reference without what was taken for healthy after the damage had set in. */
  List<Observation> before(long onset) {
    List<Observation> all = reference();
    return LongStream.range(0, all.size())
        .filter(index -> index < count("learned") || all.get((int) index).time() < onset)
        .mapToObj(index -> all.get((int) index))
        .toList();
  }

  /** Oldest first. */
  List<Observation> since(long onset) {
    return LongStream.range(Math.max(0, count("noted") - RECENT), count("noted"))
        .mapToObj(index -> Observation.from(data.data("recent." + index % RECENT)))
        .filter(observation -> observation.time() >= onset)
        .toList();
  }

  private long count(String name) {
    return data.has(name) ? data.count(name) : 0;
  }
}
