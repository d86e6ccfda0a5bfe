package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.tag.Status;
import java.util.List;
import java.util.Optional;

/**
 * One recording in service: it is judged by whichever channels and conditions can be relied on, and
 * older ones that have proved harmless extend the reference to their conditions.
 */
final class Examination {

  /** In recordings. A failing sensor is not caught in every one. */
  private static final int REST = 6;

  /** The mean novelty for which a spell is kept while there is all the room. */
  private static final double WORTH_KEEPING = 0.06;

  /** There is no judgement of a recording in unknown conditions. */
  record Outcome(Memory memory, Optional<Reference.Judgement> judgement) {}

  private final Persistence persistence;
  private final Signature signature;
  private final Baseline baseline;
  private final Watch watch;
  private final Recent recent;
  private final View view;
  private final List<Data> evidence;
  private final Reference reference;
  private final boolean canGrow;

  /** The signature has only channels that were learned. */
  Examination(Memory memory, Signature signature, References references, Persistence persistence) {
    this.persistence = persistence;
    this.signature = signature;
    watch = memory.watch();
    recent = memory.recent().with(signature);
    baseline = new Baseline(recent.state());
    view =
        new View(
            trustedChannels(),
            baseline.view().conditions().stream()
                .filter(condition -> signature.conditions().get(condition).isPresent())
                .toList());
    evidence = recent.signatures(view);
    reference = references.of(baseline, view, evidence);
    canGrow = references.method() != Method.FUZZY && baseline.grownShare() < 1;
  }

  Outcome outcome() {
    Trend before = view.channels().containsAll(watch.channels()) ? watch.trend() : recounted();
    Optional<Reference.Judgement> judgement = reference.judge(evidence);
    Trend trend =
        judgement.map(each -> before.after(each, signature.time(), persistence)).orElse(before);
    Watch next = saying(watch.following(trend, view.channels()), judgement);
    Baseline grown = canGrow && next.quiet() >= Recent.MAX_SIZE ? grown() : baseline;
    return new Outcome(
        new Memory(new Recent(grown.state()).withoutLeaving().state()).with(next), judgement);
  }

  /**
   * A channel that comes back shortens the evidence to what it took part in, so it waits longer
   * while there is any. If all are resting, all are used.
   */
  private List<String> trustedChannels() {
    int rest = watch.trend().isRising() ? Detector.MEMORY : REST;
    List<String> rested =
        signature.channels().stream().filter(each -> recent.wasFit(each, rest + 1L)).toList();
    return rested.isEmpty() ? signature.channels() : rested;
  }

  /** What a channel added to the run before it was found unfit goes with it. */
  private Trend recounted() {
    Trend anew = Trend.NONE;
    for (int end = 1; end < evidence.size(); end++) {
      Optional<Reference.Judgement> judgement = reference.judge(evidence.subList(0, end));
      if (judgement.isPresent()) {
        anew = anew.after(judgement.get(), Signature.timeOf(evidence.get(end - 1)), persistence);
      }
    }
    // With too few recordings to count on, the run is not refuted.
    return evidence.size() > watch.trend().run().exceedances()
        ? watch.trend().recounted(anew)
        : watch.trend();
  }

  private Watch saying(Watch next, Optional<Reference.Judgement> judgement) {
    Status status = next.trend().run().status();
    String caveats = Reasons.caveats(reference, baseline, view);
    if (!status.isAlarming() && judgement.filter(Reference.Judgement::isAmbiguous).isPresent()) {
      return next.saying(
          Status.UNKNOWN, Reasons.ambiguous(judgement.orElseThrow().commonShift(), view) + caveats);
    }
    if (judgement.isPresent() || status.isAlarming()) {
      return next.saying(
          status,
          Reasons.finding(next.trend(), persistence)
              + Reasons.ice(status, signature.conditions())
              + caveats);
    }
    boolean canLearn = canGrow && next.quiet() > 0;
    return next.saying(
        canLearn ? Status.LEARNING : Status.UNKNOWN,
        Reasons.unknownConditions(signature.conditions(), canLearn) + caveats);
  }

  /** The less room is left, the newer the conditions of a spell must be. */
  private Baseline grown() {
    List<Data> spell =
        recent.leaving().stream()
            .filter(evidence::contains)
            .filter(each -> !reference.isOutlier(each))
            .toList();
    double novelty = spell.stream().mapToDouble(reference::novelty).sum() / Recent.SPELL;
    double share = baseline.grownShare();
    double needed = WORTH_KEEPING + share * share * (Reference.MAX_NOVELTY - WORTH_KEEPING);
    if (novelty < needed) {
      return baseline;
    }
    return baseline.withSpell(
        spell.stream().map(each -> Signature.from(each).only(view.channels())).toList());
  }
}
