package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Measurement;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The way of one recording through the monitor: it is learned, examined or passed over. */
final class Assessment {

  private final DetectionSettings settings;
  private final StructureTags tags;
  private final Recording recording;
  private final Screening screening;
  private final Setup found;
  private final Result result;
  private final boolean early;
  private Memory memory;

  Assessment(
      Measurement measurement,
      DetectionSettings settings,
      StructureTags tags,
      Input input,
      Result result) {
    this.settings = settings;
    this.tags = tags;
    this.result = result;
    recording = input.recording();
    screening = Screening.of(input);
    found = Setup.of(recording, measurement, settings.bandwidth());
    Data saved = input.learnedState();
    early = saved.isEmpty() && recording.time().isBefore(learnFrom());
    memory = saved.isEmpty() ? Memory.begin(recording.time()) : new Memory(saved);
  }

  void run(References references) {
    if (early) {
      tags.clearIndices(result);
      result.set(tags.progress(), 0);
      result.set(tags.status(), Status.LEARNING, "Learning begins at " + learnFrom() + ".");
      share(Status.LEARNING, false, true, learnFrom());
      return;
    }
    if (mustLearnAnew()) {
      memory = Memory.begin(recording.time());
    }
    boolean learning = !memory.baseline().isComplete();
    Setup setup = memory.baseline().setup().orElse(found);
    List<String> channels = learning ? setup.names() : memory.baseline().view().channels();
    List<String> unfit = channels.stream().filter(screening.unfitChannels()::contains).toList();
    List<String> fit = channels.stream().filter(each -> !unfit.contains(each)).toList();
    Optional<Objection> objection = objection(setup, fit);
    Optional<Signature> signature =
        objection.isEmpty() ? Optional.of(Signature.of(recording, fit, setup)) : Optional.empty();
    if (learning) {
      learn(signature, setup);
    } else {
      memory = new Memory(memory.recent().doubting(unfit).state());
      signature.ifPresent(each -> examine(each, references));
    }
    Status status = objection.map(this::passOver).orElseGet(this::conclude);
    result.set(tags.progress(), memory.baseline().progress(settings.planned()));
    result.save(memory.state());
    boolean healthy = learning || (status == Status.OK && !memory.watch().trend().isRising());
    share(status, healthy && objection.isEmpty(), learning, memory.baseline().start());
  }

  private Instant learnFrom() {
    return settings.learnFrom().orElse(Instant.MIN);
  }

  /** When told to; or when an unfinished learning has been outlasted by another set-up. */
  private boolean mustLearnAnew() {
    Baseline baseline = memory.baseline();
    if (baseline.start().isBefore(learnFrom()) && !recording.time().isBefore(learnFrom())) {
      return true;
    }
    long unused = memory.watch().unused();
    return !baseline.isComplete()
        && unused >= baseline.seen() - unused
        && baseline
            .setup()
            .filter(setup -> setup.changeTo(found).isPresent() || setup.isTooShort(recording))
            .isPresent();
  }

  /** Why a recording cannot be used, and whether that leaves nothing known at once. */
  private record Objection(String text, boolean blinding) {}

  private Optional<Objection> objection(Setup setup, List<String> fit) {
    Optional<String> change = setup.changeTo(found);
    if (change.isPresent()) {
      return blinding(
          "The set-up has changed since learning: "
              + change.get()
              + ". Restore it, or "
              + Reasons.RELEARN
              + ".");
    }
    if (fit.isEmpty()) {
      return blinding("No channel can be used: " + screening.reason() + ". Check the sensors.");
    }
    if (!screening.accepted()) {
      return skipping(screening.reason());
    }
    if (setup.isTooShort(recording)) {
      return skipping(
          "it is much shorter than those learned; if that is to last, " + Reasons.RELEARN);
    }
    return setup.obstacle().flatMap(Assessment::blinding);
  }

  private static Optional<Objection> blinding(String text) {
    return Optional.of(new Objection(text, true));
  }

  private static Optional<Objection> skipping(String cause) {
    return Optional.of(new Objection("The last recording was skipped: " + cause + ".", false));
  }

  private void learn(Optional<Signature> signature, Setup setup) {
    Baseline before = memory.baseline();
    Baseline after =
        signature.map(each -> before.with(each, setup)).orElse(before).advanced(settings.planned());
    String reason = Reasons.learning(after, settings.planned());
    memory = new Memory(after.state()).with(memory.watch().saying(Status.LEARNING, reason));
    tags.clearIndices(result);
  }

  private void examine(Signature signature, References references) {
    Examination.Outcome outcome =
        new Examination(memory, signature, references, settings.persistence()).outcome();
    memory = outcome.memory();
    outcome
        .judgement()
        .ifPresentOrElse(
            judgement -> tags.set(result, judgement, memory.watch().trend()),
            () -> tags.clearIndices(result));
  }

  private Status conclude() {
    memory = memory.with(memory.watch().withUnused(0));
    return say(memory.watch().status(), memory.watch().reason());
  }

  /** Not knowing never clears an alarm. */
  private Status passOver(Objection objection) {
    Watch watch = memory.watch().withUnused(memory.watch().unused() + 1);
    memory = memory.with(watch);
    boolean stale = watch.unused() >= settings.longRun();
    String text =
        (stale ? "None of the last " + watch.unused() + " recordings could be used. " : "")
            + objection.text;
    boolean blind = stale || objection.blinding;
    if (blind) {
      tags.clearIndices(result);
    }
    return blind && !watch.status().isAlarming()
        ? say(Status.UNKNOWN, text)
        : say(watch.status(), watch.reason() + " " + text);
  }

  private Status say(Status status, String reason) {
    result.set(tags.status(), status, reason);
    return status;
  }

  /** See {@link StructureMonitor}. */
  private void share(Status status, boolean healthy, boolean learning, Instant epoch) {
    Data verdict =
        Data.EMPTY
            .with("status", status.name())
            .with("healthy", healthy)
            .with("learning", learning)
            .with("epoch", epoch.getEpochSecond());
    Trend trend = memory.watch().trend();
    result.share(
        trend.isRising() ? verdict.with("onset", trend.onset().getEpochSecond()) : verdict);
  }
}
