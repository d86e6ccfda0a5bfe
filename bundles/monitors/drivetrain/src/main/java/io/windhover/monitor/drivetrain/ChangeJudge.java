package io.windhover.monitor.drivetrain;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.numerics.trend.Rise;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Learns the descriptors per bin of load, then notices change. It needs no kinematics. */
final class ChangeJudge {

  /** The index for ALARM; that for WARNING is 1. */
  private static final double ALARM = 2;

  /** A bin with fewer recordings gives way to a neighbour that has them. */
  private static final int ENOUGH = 5;

  /** So many dB under the quietest learned level, nothing turns. */
  private static final double STILL = 20;

  private static final double SAME_RATE = 0.03;
  private static final String LEARNED = "learned";

  /** Once it is set, a longer learning phase in the settings does not learn today's damage. */
  private static final String COMPLETE = "complete";

  private final int learning;
  private final Watch watch;
  private final Tag index;
  private final Tag trend;
  private final Tag days;
  private final Tag earliest;
  private final Tag latest;

  ChangeJudge(String name, int learning, Persistence persistence) {
    this.learning = learning;
    Tag status = Tag.status(name + ".Status", "Whether the vibration differs from the learned");
    watch = new Watch(status, persistence, "change");
    index = Tag.number(name + ".Index", "", "The largest change; 1 is WARNING and 2 is ALARM");
    trend = Tag.number(name + ".Trend", "1/d", "The rise of the index per day; 0 if there is none");
    days = Tag.number(name + ".DaysToLimit", "d", "Until the rising index reaches its next limit");
    earliest = Tag.number(name + ".DaysToLimitLow", "d", "The near end of that time's interval");
    latest = Tag.number(name + ".DaysToLimitHigh", "d", "The far end of that time's interval");
  }

  Stream<Tag> tags() {
    return Stream.of(watch.status(), index, trend, days, earliest, latest);
  }

  /** Whether every channel is far quieter than at any load that was learned. */
  static boolean hasFallenSilent(List<Description> descriptions, Memory memory) {
    List<Baseline> baselines = baselines(memory);
    return !baselines.isEmpty()
        && descriptions.stream()
            .allMatch(
                each -> baselines.stream().allMatch(baseline -> baseline.gain(each) < -STILL));
  }

  void standBy(Obstacle obstacle, Memory memory, Result result) {
    watch.standBy(obstacle, memory, clear(result));
  }

  void judge(
      Recording recording,
      LoadBin bin,
      List<Description> descriptions,
      Memory memory,
      Result result) {
    Data learned = memory.get(LEARNED);
    List<Baseline> baselines = baselines(memory);
    long count = baselines.stream().mapToLong(Baseline::recordings).sum();
    double rate = learned.isEmpty() ? recording.rate() : learned.number("rate");
    if (Math.abs(recording.rate() / rate - 1) > SAME_RATE) {
      String words = "learning was at " + Math.round(rate) + " Hz";
      standBy(Obstacle.passing(words + "; make another rate another measurement"), memory, result);
    } else if (count < learning && !learned.has(COMPLETE)) {
      List<Data> bins = new ArrayList<>();
      Baseline own = Baseline.empty(bin);
      for (Baseline baseline : baselines) {
        if (baseline.bin().equals(bin)) {
          own = baseline;
        } else {
          bins.add(baseline.toData());
        }
      }
      bins.add(own.plus(descriptions).toData());
      memory.put(LEARNED, Data.EMPTY.with("rate", rate).withList("bins", bins));
      String progress = "Learning: " + (count + 1) + " of " + learning + " recordings.";
      clear(result).set(watch.status(), Status.LEARNING, progress);
    } else {
      memory.put(LEARNED, learned.with(COMPLETE, true));
      compare(recording.time(), bin, descriptions, memory, result);
    }
  }

  private void compare(
      Instant time, LoadBin bin, List<Description> descriptions, Memory memory, Result result) {
    List<Baseline> baselines = baselines(memory);
    long needed =
        Math.min(ENOUGH, baselines.stream().mapToLong(Baseline::recordings).max().orElse(0));
    Optional<Baseline> nearest =
        baselines.stream()
            .filter(baseline -> baseline.recordings() >= needed)
            .min(Comparator.comparingLong(baseline -> bin.stepsFrom(baseline.bin())));
    List<Baseline.Deviation> deviations =
        nearest.stream()
            .flatMap(
                baseline ->
                    descriptions.stream().flatMap(each -> baseline.deviations(each, bin).stream()))
            .sorted(Comparator.comparingDouble(Baseline.Deviation::index).reversed())
            .toList();
    if (deviations.isEmpty()) {
      standBy(Obstacle.passing("none of its channels was there during learning"), memory, result);
      return;
    }
    Baseline.Deviation worst = deviations.get(0);
    Watch.Step step = watch.next(memory, worst.index() >= 1, worst.index() >= ALARM);
    Optional<Rise> rise = foremostRise(time, deviations, memory);
    clear(result)
        .set(index, worst.index())
        .set(trend, rise.map(Rise::slope).orElse(0.0).doubleValue());
    String reason =
        String.format(
            Locale.ROOT,
            "%s %s %.1f dB (limit %.1f dB)%s.%s",
            step.status().isAlarming()
                ? "The vibration has changed in " + step.tally() + ":"
                : "No lasting change; at most,",
            worst.subject(),
            worst.change(),
            worst.limit(),
            nearest.orElseThrow().bin().equals(bin)
                ? ""
                : " against the nearest load that was learned",
            rise.map(each -> forecast(each, step.status(), result)).orElse(""));
    String advice =
        step.advice(
            "Check for recent work on the machine or its sensors, and follow the trend.",
            "Rule out a loose sensor and recent work; then inspect the parts near that sensor.");
    watch.report(step, reason + advice, memory, result);
  }

  /**
   * Each kind of descriptor has its own history, so that a noisy one cannot hide a steady rise. The
   * rise that will reach the alarm limit first counts.
   */
  private static Optional<Rise> foremostRise(
      Instant time, List<Baseline.Deviation> largestFirst, Memory memory) {
    List<Rise> rises = new ArrayList<>();
    for (Descriptor.Kind kind : Descriptor.Kind.values()) {
      largestFirst.stream()
          .filter(deviation -> deviation.kind() == kind)
          .findFirst()
          .flatMap(largest -> memory.trend("change." + kind, time, largest.index()))
          .ifPresent(rises::add);
    }
    return rises.stream().min(Comparator.comparingDouble(rise -> rise.until(ALARM).expected()));
  }

  /** Sets the tags of the forecast, and gives it in words. */
  private String forecast(Rise rise, Status status, Result result) {
    boolean warned = status.isAlarming() || rise.level() >= 1;
    Rise.Forecast forecast = rise.until(warned ? ALARM : 1);
    result
        .set(days, forecast.expected())
        .set(earliest, forecast.earliest())
        .set(latest, forecast.latest());
    String rising = " Rising for " + Words.span(rise.duration());
    if (status == Status.ALARM || forecast.expected() == 0) {
      return rising + ".";
    }
    return String.format(
        Locale.ROOT,
        "%s; at this pace the %s limit is %s days away (%s to %s).",
        rising,
        warned ? "alarm" : "warning",
        Words.number(forecast.expected()),
        Words.number(forecast.earliest()),
        Words.number(forecast.latest()));
  }

  private Result clear(Result result) {
    return result.unknown(index).unknown(trend).unknown(days).unknown(earliest).unknown(latest);
  }

  private static List<Baseline> baselines(Memory memory) {
    Data learned = memory.get(LEARNED);
    return learned.isEmpty() ? List.of() : learned.list("bins").stream().map(Baseline::in).toList();
  }
}
