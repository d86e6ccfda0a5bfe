package io.windhover.monitor.drivetrain;

import static java.util.stream.Collectors.joining;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Tag;
import io.windhover.mechanics.drivetrain.FaultKind;
import io.windhover.mechanics.drivetrain.Part;
import io.windhover.numerics.trend.Rise;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Publishes the verdict on one gear stage or bearing. */
final class PartJudge {

  private static final String NONE = "NONE";
  private static final String AMBIGUOUS = "AMBIGUOUS";

  /** In the order of their numbers on the wire. */
  private static final List<String> FAULTS =
      List.of(
          NONE,
          "OUTER_RACE",
          "INNER_RACE",
          "ELEMENT",
          "CAGE",
          "SUN",
          "PLANET",
          "RING",
          "WHEEL",
          "PINION",
          AMBIGUOUS);

  private final Part part;
  private final Tag fault;
  private final Tag index;
  private final Watch watch;

  PartJudge(Part part, String prefix, Persistence persistence) {
    this.part = part;
    String name = prefix + "." + part.name();
    fault = Tag.choice(name + ".Fault", FAULTS, "The fault that the last recording shows");
    index = Tag.number(name + ".Index", "", "The evidence of a fault; 1 is the limit");
    Tag status = Tag.status(name + ".Status", "Whether a fault has lasted");
    watch = new Watch(status, persistence, "part." + part.name());
  }

  Stream<Tag> tags() {
    return Stream.of(watch.status(), index, fault);
  }

  void standBy(Obstacle obstacle, Memory memory, Result result) {
    watch.standBy(obstacle, memory, result.unknown(fault).unknown(index));
  }

  void judge(Recording recording, Speed speed, Diagnosis diagnosis, Memory memory, Result result) {
    Optional<Finding> found = diagnosis.of(part);
    double hertz = speed.rpm() / 60;
    List<Suspect> missed =
        Suspect.of(part).stream()
            .filter(suspect -> suspect.turnsNeeded() > hertz * recording.seconds())
            .toList();
    // A cage is ten times slower than the rest and seldom fails first, so OK does not wait for it.
    OptionalDouble needed =
        missed.stream()
            .filter(suspect -> suspect.signature().fault() != FaultKind.CAGE)
            .mapToDouble(suspect -> suspect.turnsNeeded() / hertz)
            .max();
    if (needed.isPresent() && found.filter(Finding::isFault).isEmpty()) {
      standBy(tooShort(recording, speed, needed.getAsDouble()), memory, result);
    } else if (found.isEmpty()) {
      String words = "no fit channel shows the orders of " + part.name();
      standBy(
          Obstacle.passing(words + "; check its sensor, the rate and the speed"), memory, result);
    } else {
      String remark = missed.isEmpty() ? "" : " The recording is too short for its slowest order.";
      report(found.get(), remark, recording.time(), memory, result);
    }
  }

  private Obstacle tooShort(Recording recording, Speed speed, double seconds) {
    return Obstacle.passing(
        String.format(
            Locale.ROOT,
            "%s s is too short for %s, which needs %s s at %s rpm; record for longer, or leave it"
                + " out of each channel's watches",
            Words.number(recording.seconds()),
            part.name(),
            Words.number(seconds),
            Words.number(speed.rpm())));
  }

  private void report(Finding finding, String remark, Instant time, Memory memory, Result result) {
    Watch.Step step = watch.next(memory, finding.isFault(), finding.isFault());
    Optional<Rise> rise =
        memory.trend("trend." + part.name(), time, Math.log1p(finding.significance()));
    String seen = "seen." + part.name();
    String reason;
    if (finding.isFault()) {
      memory.put(seen, Data.EMPTY.with("subject", subject(finding)));
      reason =
          subject(finding)
              + ": seen in "
              + step.tally()
              + rise.map(each -> ", rising for " + Words.span(each.duration())).orElse("")
              + ". Evidence: "
              + finding.words()
              + ".";
    } else if (step.status().isAlarming()) {
      reason =
          memory.get(seen).text("subject")
              + ": seen in "
              + step.tally()
              + ", but not in the latest.";
    } else {
      reason = part.name() + " shows no fault." + remark;
    }
    String named = finding.rivals().isEmpty() ? finding.signature().fault().name() : AMBIGUOUS;
    result.set(fault, finding.isFault() ? named : NONE).set(index, finding.index());
    String advice =
        step.advice(
            "Wait for the alarm before sending anyone.",
            "Inspect the part, and its oil or grease for metal; go soon if the index is rising.");
    watch.report(step, reason + advice, memory, result);
  }

  private static String subject(Finding finding) {
    String candidates =
        Stream.concat(Stream.of(finding.signature()), finding.rivals().stream())
            .map(each -> each.part() + ", " + each.fault().words())
            .collect(joining(", or "));
    return finding.rivals().isEmpty() ? candidates : candidates + " (cannot tell which)";
  }
}
