package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The signatures of the last recordings in service. Evidence is summed from these anew each time,
 * so that a channel that turns out to be unfit is taken out of the past too.
 *
 * <p>They live in the monitor's state, each an entry of its own that is written once. They leave a
 * spell at a time, when they have been followed by as many as evidence is summed over.
 */
record Recent(Data state) {

  static final int SPELL = 16;
  static final int MAX_SIZE = Detector.MEMORY + SPELL;

  private static final String PREFIX = "recent.";
  private static final String COUNT = PREFIX + "count";
  private static final String UNFIT = PREFIX + "unfit";

  /** Those channels are unfit now, and may have been for a while. */
  Recent doubting(List<String> channels) {
    Data unfit = unfit();
    for (String channel : channels) {
      unfit = unfit.with(channel, count());
    }
    return new Recent(state.with(UNFIT, unfit));
  }

  /** Whether that channel was fit in the last so many signatures, or ever since learning. */
  boolean wasFit(String channel, long signatures) {
    return !unfit().has(channel) || count() - unfit().count(channel) >= signatures;
  }

  Recent with(Signature signature) {
    return new Recent(state.with(PREFIX + count(), signature.toData()).with(COUNT, count() + 1));
  }

  /** The oldest first: those that have all of the view, and none of it in doubt. */
  List<Data> signatures(View view) {
    return numbers()
        .filter(number -> view.channels().stream().allMatch(each -> wasFit(each, count() - number)))
        .mapToObj(number -> state.data(PREFIX + number))
        .filter(view::covers)
        .toList();
  }

  /** The spell that is to leave now, if there is one. */
  List<Data> leaving() {
    return leavingNumbers().mapToObj(number -> state.data(PREFIX + number)).toList();
  }

  Recent withoutLeaving() {
    Data rest = state;
    for (long number : leavingNumbers().toArray()) {
      rest = rest.without(PREFIX + number);
    }
    return new Recent(rest);
  }

  private LongStream leavingNumbers() {
    return numbers().limit(numbers().count() == MAX_SIZE ? SPELL : 0);
  }

  private LongStream numbers() {
    return LongStream.range(count() - MAX_SIZE, count())
        .filter(number -> state.has(PREFIX + number));
  }

  private long count() {
    return state.has(COUNT) ? state.count(COUNT) : 0;
  }

  private Data unfit() {
    return state.dataOrEmpty(UNFIT);
  }
}
