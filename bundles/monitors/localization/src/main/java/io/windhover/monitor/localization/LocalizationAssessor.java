package io.windhover.monitor.localization;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Result;
import io.windhover.api.tag.Status;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers the modes of one measurement, and locates the damage while its status is alarming. */
final class LocalizationAssessor implements Assessor {

  /** The state's entry for the onset, from the first sign of damage until the status is clear. */
  private static final String ONSET = "onset";

  private final SensedModel described;
  private final int learningRecordings;
  private final LocalizationTags tags;
  private @Nullable Cached cached;

  /** The reference only ever grows within an epoch, so these two numbers identify a tuning. */
  private record Cached(long epoch, int recordings, TunedModel model) {}

  LocalizationAssessor(SensedModel described, int learningRecordings, LocalizationTags tags) {
    this.described = described;
    this.learningRecordings = learningRecordings;
    this.tags = tags;
  }

  @Override
  public void assess(Input input, Result result) {
    Optional<Data> shared = input.sharedBy(LocalizationMonitor.STRUCTURE);
    if (shared.isEmpty()) {
      tags.setUnknown(result, "The structure monitor gave no result.");
      return;
    }
    Data verdict = shared.get();
    Optional<Observation> observation =
        input
            .sharedBy(LocalizationMonitor.MODES)
            .flatMap(modes -> Observation.of(input.recording(), modes));
    Memory before = Memory.in(input.learnedState(), verdict.count("epoch"));
    Memory memory = observation.map(each -> remember(before, each, verdict)).orElse(before);
    boolean tunable =
        !verdict.flag("learning") && memory.forTuning() >= ModeEvidence.FEWEST_HEALTHY;
    Optional<TunedModel> tuned =
        tunable ? Optional.of(tuned(memory, verdict.count("epoch"))) : Optional.empty();
    tuned.ifPresentOrElse(model -> tags.setModel(result, model), () -> tags.setUntuned(result));

    tuned
        .filter(model -> !model.planes().isEmpty() && described.isBeam())
        .map(TunedModel::factors)
        .ifPresent(result::share);
    if (!Status.valueOf(verdict.text("status")).isAlarming()) {
      tags.setUnknown(result, "No damage is reported, so there is none to locate.");
      result.save(memory.data().without(ONSET));
      return;
    }
    Data known = memory.data().withAll(verdict.only(ONSET));
    long onset = known.has(ONSET) ? known.count(ONSET) : input.recording().time().getEpochSecond();
    result.save(known.with(ONSET, onset));
    if (tuned.isEmpty()) {
      tags.setUnknown(
          result, "Too few healthy recordings showed modes. Learn again, and for longer.");
    } else if (tuned.get().planes().isEmpty()) {
      tags.setUnknown(result, Wording.fit(tuned.get()));
    } else {
      locate(tuned.get(), memory.before(onset), memory.since(onset), result);
    }
  }

  private Memory remember(Memory memory, Observation observation, Data verdict) {
    if (verdict.flag("learning")) {
      return verdict.flag("healthy") ? memory.learn(observation, learningRecordings) : memory;
    }
    return (verdict.flag("healthy") ? memory.trust(observation) : memory).note(observation);
  }

  private TunedModel tuned(Memory memory, long epoch) {
    int recordings = memory.forTuning();
    if (cached == null || cached.epoch != epoch || cached.recordings != recordings) {
      List<Observation> healthy = memory.reference().subList(0, recordings);
      cached = new Cached(epoch, recordings, TunedModel.of(described, healthy));
    }
    return cached.model;
  }

  private void locate(
      TunedModel tuned, List<Observation> healthy, List<Observation> present, Result result) {
    Evidence.of(tuned, healthy, present)
        .ifPresentOrElse(
            evidence ->
                tags.set(
                    result,
                    Locator.locate(evidence),
                    Wording.basis(tuned, evidence, healthy, present)),
            () ->
                tags.setUnknown(
                    result,
                    "No place can be named yet: too few recordings since the change have shown"
                        + " the modes of the healthy structure."));
  }
}
