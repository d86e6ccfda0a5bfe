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

/** The way of one recording through the monitor: it is learned, judged or passed over. */
final class Assessment {

  private final DetectionSettings settings;
  private final StructureTags tags;
  private final Recording recording;
  private final Screening screening;
  private final Setup found;
  private final Result result;
  private final boolean early;
  private Baseline baseline;
  private Watch watch;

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
    Optional<Baseline> saved = Baseline.in(input.state());
    early = saved.isEmpty() && recording.time().isBefore(learnFrom());
    baseline = saved.orElseGet(() -> Baseline.begin(recording.time()));
    watch = saved.isPresent() ? Watch.in(input.state()) : Watch.NEW;
  }

  void run(References references) {
    if (early) {
      tags.clearIndices(result);
      result.set(tags.progress(), 0);
      result.set(tags.status(), Status.LEARNING, "Learning begins at " + learnFrom() + ".");
      share(Status.LEARNING, true, 0);
      return;
    }
    if (mustLearnAnew()) {
      baseline = Baseline.begin(recording.time());
      watch = Watch.NEW;
    }
    watch = watch.noting(screening.unfitChannels());
    Setup setup = baseline.setup().orElse(found);
    if (baseline.isComplete()) {
      objection(setup, baseline.channels())
          .ifPresentOrElse(this::passOver, () -> judge(setup, references));
    } else {
      learn(setup);
    }
    result.set(tags.progress(), baseline.progress(settings.planned()));
    result.save(watch.addedTo(baseline.state()));
    share(watch.status(), watch.status() == Status.LEARNING, baseline.start().getEpochSecond());
  }

  private void share(Status status, boolean learning, long epoch) {
    boolean used = !early && watch.unused() == 0;
    Data verdict =
        Data.EMPTY
            .with("status", status.name())
            .with("healthy", used && !status.isAlarming() && watch.run().exceedances() == 0)
            .with("learning", learning)
            .with("epoch", epoch);
    result.share(
        status.isAlarming()
            ? verdict.with("onset", Instant.parse(watch.since()).getEpochSecond())
            : verdict);
  }

  private Instant learnFrom() {
    return settings.learnFrom().orElse(Instant.MIN);
  }

  /** When told to; or when an unfinished learning has been outlasted by another set-up. */
  private boolean mustLearnAnew() {
    if (baseline.start().isBefore(learnFrom()) && !recording.time().isBefore(learnFrom())) {
      return true;
    }
    return !baseline.isComplete()
        && watch.unused() >= baseline.seen() - watch.unused()
        && baseline
            .setup()
            .filter(setup -> setup.changeTo(found).isPresent() || setup.isTooShort(recording))
            .isPresent();
  }

  /** Why a recording cannot be used, and whether that leaves nothing known at once. */
  private record Objection(String text, boolean blinding) {}

  private Optional<Objection> objection(Setup setup, List<String> channels) {
    Optional<String> change = setup.changeTo(found);
    if (change.isPresent()) {
      return blinding(
          "The set-up has changed since learning: "
              + change.get()
              + ". Restore it, or "
              + Reasons.RELEARN
              + ".");
    }
    if (fit(channels).isEmpty()) {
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

  private void learn(Setup setup) {
    Optional<Objection> objection = objection(setup, setup.names());
    if (objection.isEmpty()) {
      baseline = baseline.with(signature(fit(setup.names()), setup), setup);
    }
    baseline = baseline.advanced(settings.planned());
    watch = watch.saying(Status.LEARNING, Reasons.learning(baseline, settings.planned()));
    tags.clearIndices(result);
    objection.ifPresentOrElse(this::passOver, this::conclude);
  }

  private void judge(Setup setup, References references) {
    List<String> learned = baseline.channels();
    List<String> used = watch.trusted(fit(learned));
    Reference reference = references.of(baseline, used);
    Reference.Indices indices = reference.indices(signature(used, setup));
    watch = watch.counting(indices.damage() > 1, recording.time(), settings.persistence());
    watch =
        watch.saying(
            watch.run().status(),
            Reasons.finding(watch, settings.persistence(), indices)
                + Reasons.caveats(reference, learned, used, setup));
    tags.set(result, indices);
    conclude();
  }

  private void conclude() {
    watch = watch.withUnused(0);
    result.set(tags.status(), watch.status(), watch.reason());
  }

  /** Not knowing never clears an alarm. */
  private void passOver(Objection objection) {
    watch = watch.withUnused(watch.unused() + 1);
    boolean stale = watch.unused() >= settings.longRun();
    String text =
        (stale ? "None of the last " + watch.unused() + " recordings could be used. " : "")
            + objection.text;
    boolean blind = stale || objection.blinding;
    if (blind) {
      tags.clearIndices(result);
    }
    if (blind && watch.status() != Status.ALARM) {
      result.set(tags.status(), Status.UNKNOWN, text);
    } else {
      result.set(tags.status(), watch.status(), watch.reason() + " " + text);
    }
  }

  private List<String> fit(List<String> channels) {
    return channels.stream().filter(name -> !screening.unfitChannels().contains(name)).toList();
  }

  private Signature signature(List<String> channels, Setup setup) {
    return Signature.of(
        channels.stream().map(name -> recording.signal(name).orElseThrow()).toList(), setup);
  }
}
