package io.windhover.monitor.ultrasonic;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * Assesses each path of one measurement. Its first signal is the drive, and every other is a path.
 */
record UltrasonicAssessor(Measurement measurement, double minCoherence, PathJudge judge)
    implements Assessor {

  static final int MAX_PATHS = 16;

  /** Later samples are left out, to fit a small heap. */
  private static final int MAX_SAMPLES = 1 << 21;

  /** A response clips if this share of its samples lies on its highest or lowest value. */
  private static final double CLIPPED = 0.005;

  @Override
  public void assess(Input input, Result result) {
    Recording recording = input.recording();
    List<Signal> signals = recording.signals();

    Round round = new Round(recording, input.learnedState(), result);
    // An admittance tells whether the driven patch holds, so it goes first.
    IntStream.range(1, Math.min(signals.size(), MAX_PATHS + 1))
        .boxed()
        .sorted(Comparator.comparing(at -> !isAdmittance(signals.get(at))))
        .forEach(at -> round.assess(PathTags.of(pathName(signals.get(at), at)), signals.get(at)));
    if (measurement.channels().isEmpty()) {
      unrecorded(input).forEach(path -> round.miss(PathTags.of(path), input.relearns()));
    }
    result.save(round.state);
  }

  /** Where the files decide on the paths: the first, and those learned, that this one lacks. */
  private List<String> unrecorded(Input input) {
    List<Signal> signals = input.recording().signals();
    List<String> recorded =
        IntStream.range(1, signals.size()).mapToObj(at -> pathName(signals.get(at), at)).toList();
    return Stream.concat(
            Stream.of(measurement.name()),
            PathJudge.Progress.paths(input.state()).stream()
                .filter(path -> path.startsWith(measurement.name() + "-")))
        .filter(path -> !recorded.contains(path))
        .toList();
  }

  private String pathName(Signal signal, int place) {
    if (!measurement.channels().isEmpty()) {
      return signal.name();
    }
    return place == 1 ? measurement.name() : measurement.name() + "-" + signal.name();
  }

  private static boolean isAdmittance(Signal signal) {
    return signal.quantity() == Quantity.CURRENT;
  }

  private static double[] samples(Signal signal) {
    double[] samples = new double[Math.min(MAX_SAMPLES, signal.length())];
    Arrays.setAll(samples, signal::sample);
    return samples;
  }

  /** A drive may clip, or be square: it is measured as it is applied. */
  private static Optional<String> flaw(String channel, double[] samples, boolean mayClip) {
    DoubleSummaryStatistics range = Arrays.stream(samples).summaryStatistics();
    String flaw = "";
    if (!Double.isFinite(range.getSum())) {
      flaw = " has gaps.";
    } else if (range.getMin() == range.getMax()) {
      flaw = " is flat; check its patch and cable.";
    } else if (!mayClip
        && Arrays.stream(samples).filter(x -> x == range.getMin() || x == range.getMax()).count()
            > CLIPPED * samples.length) {
      flaw = " clips; lower the drive or the gain.";
    }
    return flaw.isEmpty() ? Optional.empty() : Optional.of("Channel " + channel + flaw);
  }

  /** The work on one recording. */
  private final class Round {
    private final Recording recording;
    private final Result result;
    private final double[] drive;
    private Data state;

    /** What is wrong with the drive or its patch, and so with every path. */
    private Optional<String> driveFlaw;

    Round(Recording recording, Data state, Result result) {
      this.recording = recording;
      this.state = state;
      this.result = result;
      drive = samples(recording.signals().get(0));
      driveFlaw = flaw(recording.signals().get(0).name(), drive, true);
    }

    void assess(PathTags tags, Signal signal) {
      state = judge.counting(state, tags.path());
      PathPlots plots = new PathPlots(PathTags.prefix(tags.path()), isAdmittance(signal));
      plots.blank().forEach(result::plot);
      Optional<Baseline> baseline = Baseline.in(state, tags.path());
      int segment = baseline.map(Baseline::segment).orElse(Transfer.segmentFor(drive.length));
      double rate = baseline.map(Baseline::rate).orElse(recording.rate());
      double[] response = samples(signal);
      Optional<String> obstacle =
          unsuited(segment, rate)
              .or(() -> driveFlaw)
              .or(() -> flaw(signal.name(), response, false));
      if (obstacle.isPresent()) {
        result.unknown(tags.coherence());
        leaveUnjudged(tags, obstacle.get());
        return;
      }
      Transfer transfer = Transfer.of(drive, response, rate, segment);
      double celsius = recording.conditions().get(Condition.TEMPERATURE).orElse(Double.NaN);
      Fingerprint now = Fingerprint.of(transfer, isAdmittance(signal), minCoherence, celsius);
      double[] coherences = now.bands().stream().mapToDouble(transfer::coherence).toArray();
      result
          .set(tags.coherence(), StatUtils.percentile(coherences, 50))
          .plot(plots.coherence(transfer, minCoherence))
          .plot(plots.response(now));
      if (now.fit().length == 0) {
        leaveUnjudged(tags, "No band has a coherent pattern; check patches, cables and drive.");
      } else if (baseline.isEmpty()) {
        publish(tags, judge.first(now, state, tags.path()));
      } else {
        compare(tags, now, baseline.get(), plots);
      }
    }

    /** A tag cannot be taken back, so a path that a new learning lacks is put to rest. */
    void miss(PathTags tags, boolean relearns) {
      result.unknown(tags.coherence());
      if (tags.path().equals(measurement.name())) {
        leaveUnjudged(tags, "The recording needs two channels: the drive, then the response.");
      } else if (relearns) {
        result.unknown(tags.index()).set(tags.status(), Status.OK, "It is no longer recorded.");
      } else {
        leaveUnjudged(tags, "The recording lacks this path; restore it, or learn again.");
      }
    }

    private void leaveUnjudged(PathTags tags, String why) {
      publish(tags, judge.unjudged(why, state, tags.path()));
    }

    private void compare(PathTags tags, Fingerprint now, Baseline baseline, PathPlots plots) {
      Match match = baseline.match(now, PathJudge.Progress.in(state, tags.path()).position());
      Comparison comparison = Comparison.of(match, baseline, judge.minChange());
      result.plot(plots.response(match)).plot(plots.bands(comparison));
      Optional<String> doubt = Bonding.failure(comparison, plots.admittance());
      if (doubt.isEmpty()) {
        publish(tags, judge.judge(comparison, baseline, state, tags.path()));
        return;
      }
      leaveUnjudged(tags, doubt.get());
      if (plots.admittance()) {
        driveFlaw = doubt;
      }
    }

    private void publish(PathTags tags, PathJudge.Verdict verdict) {
      state = verdict.next();
      result
          .set(tags.index(), verdict.index())
          .set(tags.status(), verdict.status(), verdict.reason());
    }

    private Optional<String> unsuited(int segment, double rate) {
      if (Math.abs(recording.rate() / rate - 1) > 1e-3) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "The rate is %.0f Hz, but the path was learned at %.0f Hz; restore it, or learn again.",
                recording.rate(),
                rate));
      }
      // Half will do, so that a sweep a few samples shorter than the first is still taken.
      int needed = segment * Transfer.MIN_SEGMENTS / 2;
      return drive.length >= needed
          ? Optional.empty()
          : Optional.of(
              "The recording has " + drive.length + " samples, and needs " + needed + ".");
    }
  }
}
