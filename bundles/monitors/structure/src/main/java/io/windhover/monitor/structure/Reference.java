package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The healthy state as one view sees it: both indicators, and their limits. */
final class Reference {

  /** Conditions are unknown if what to expect in them is less sure than from two recordings. */
  static final double MAX_NOVELTY = 0.5;

  /**
   * What the recordings up to one say. Each index is over its limit.
   *
   * @param atFaceValue the greater index, if temperature had no side effects; see {@link Warmth}
   * @param commonShift the share by which all frequencies are higher than expected
   * @param onset when a change most likely began, if there is one
   */
  record Judgement(
      double nullSpace,
      double autoregressive,
      double atFaceValue,
      double commonShift,
      Instant onset) {

    /** Whether there is a change, but one that temperature could have caused as well as damage. */
    boolean isAmbiguous() {
      return damage() <= 1 && atFaceValue > 1;
    }

    double damage() {
      return Math.max(nullSpace, autoregressive);
    }
  }

  private final int size;
  private final Track nullSpace;
  private final Track autoregressive;

  /** {@code learned} is in order of time, and the view covers each. */
  Reference(List<Signature> learned, View view, Axes axes, Method method) {
    size = learned.size();
    Frame frame = new Frame(axes.groups(view), learned);
    Function<Function<Moments, Indicator>, Track> track =
        kind -> new Track(new Features(frame, learned, kind), method, view, learned);
    nullSpace = track.apply(NullSpaceIndicator::new);
    autoregressive = track.apply(AutoregressiveIndicator::new);
  }

  /** See {@link Track#update}. */
  void update(List<List<Data>> spells, List<Data> recent) {
    nullSpace.update(spells, recent);
    autoregressive.update(spells, recent);
  }

  /** From 0 for conditions that are well known to 1 for those that are not at all. */
  double novelty(Data signature) {
    return Math.min(
        1, nullSpace.deviation(signature).map(each -> each.offset().novelty()).orElse(1.0));
  }

  /** Of the last of the signatures; empty if its conditions are unknown. */
  Optional<Judgement> judge(List<Data> recent) {
    if (novelty(recent.get(recent.size() - 1)) > MAX_NOVELTY) {
      return Optional.empty();
    }
    List<Data> known = recent.stream().filter(each -> novelty(each) <= MAX_NOVELTY).toList();
    List<Deviation> first = deviations(nullSpace, known);
    List<Deviation> second = deviations(autoregressive, known);
    double firstIndex = nullSpace.detector().index(first);
    double secondIndex = autoregressive.detector().index(second);
    return Optional.of(
        new Judgement(
            firstIndex,
            secondIndex,
            Math.max(
                nullSpace.detector().indexAtFaceValue(first),
                autoregressive.detector().indexAtFaceValue(second)),
            autoregressive.detector().commonShift(second.get(second.size() - 1)),
            firstIndex >= secondIndex
                ? nullSpace.detector().onset(first)
                : autoregressive.detector().onset(second)));
  }

  /** Whether that recording alone is over a limit. */
  boolean isOutlier(Data signature) {
    return judge(List.of(signature)).filter(alone -> alone.atFaceValue() > 1).isPresent();
  }

  /** How many recordings of learning it rests on. */
  int size() {
    return size;
  }

  boolean isCautious() {
    return nullSpace.detector().isCautious();
  }

  private static List<Deviation> deviations(Track track, List<Data> signatures) {
    return signatures.stream().map(each -> track.deviation(each).orElseThrow()).toList();
  }
}
