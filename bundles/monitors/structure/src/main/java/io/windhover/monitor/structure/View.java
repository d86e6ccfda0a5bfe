package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import io.windhover.api.recording.Condition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The channels and the conditions by which recordings are compared. */
record View(List<String> channels, List<Condition> conditions) {

  static final View EMPTY = new View(List.of(), List.of());

  static View from(Data data) {
    return new View(
        data.texts("channels"), data.texts("conditions").stream().map(Condition::valueOf).toList());
  }

  /**
   * As many of those channels, and then of the conditions, as half of the signatures have together.
   * What is missing most often is given up first.
   */
  static View commonTo(List<Data> signatures, List<String> channels) {
    List<String> kept = thinned(channels, some -> new View(some, List.of()), signatures);
    return new View(
        kept, thinned(List.of(Condition.values()), some -> new View(kept, some), signatures));
  }

  Data toData() {
    return Data.EMPTY
        .withTexts("channels", channels)
        .withTexts("conditions", conditions.stream().map(Condition::name).toList());
  }

  /** Whether a stored signature has all of them. */
  boolean covers(Data signature) {
    return channels.stream().allMatch(channel -> Signature.has(signature, channel))
        && conditions.stream().allMatch(condition -> Signature.has(signature, condition));
  }

  private long count(List<Data> signatures) {
    return signatures.stream().filter(this::covers).count();
  }

  private static <T> List<T> thinned(
      List<T> all, Function<List<T>, View> view, List<Data> signatures) {
    List<T> kept = new ArrayList<>(all);
    while (2 * view.apply(kept).count(signatures) < signatures.size()) {
      kept.remove(
          Collections.min(
              kept, Comparator.comparingLong(one -> view.apply(List.of(one)).count(signatures))));
    }
    return kept;
  }
}
