package io.windhover.monitor.screening;

import static java.util.stream.Collectors.joining;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Persistence.Run;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Measures every recording, and judges those from steady production.
 *
 * @param minPower in kW
 * @param longRun after so many recordings that cannot be judged, OK no longer stands
 */
record VibrationJudge(
    List<Gauge> gauges, Tag status, Persistence persistence, double minPower, int longRun)
    implements Assessor {

  private static final int MIN_SAMPLES = 16;

  @Override
  public void assess(Input input, Result result) {
    Recording recording = input.recording();
    Screening screening = Screening.of(input);
    List<Levels> axes =
        screening.fitSignals(recording).stream()
            .filter(signal -> isLongEnough(recording) && Levels.canMeasure(signal.quantity()))
            .map(signal -> Levels.of(signal, recording.rate()))
            .toList();
    for (Gauge gauge : gauges) {
      result.set(gauge.tag(), axes.isEmpty() ? Double.NaN : gauge.highest(axes));
    }
    if (input.state().isEmpty()
        && recording.signals().stream().noneMatch(each -> Levels.canMeasure(each.quantity()))) {
      return;
    }
    obstacle(recording, screening, axes)
        .ifPresentOrElse(
            obstacle -> standBy(input.state(), obstacle, result), () -> judge(input, axes, result));
  }

  private static boolean isLongEnough(Recording recording) {
    return recording.seconds() >= Levels.MIN_SECONDS && recording.length() >= MIN_SAMPLES;
  }

  private Optional<String> obstacle(Recording recording, Screening screening, List<Levels> axes) {
    OptionalDouble power = recording.conditions().get(Condition.POWER);
    if (!isLongEnough(recording)) {
      return Optional.of(
          "it is shorter than "
              + Levels.MIN_SECONDS
              + " s; record for longer, or set vibration.enabled to false");
    }
    if (!screening.accepted()) {
      return Optional.of(screening.reason());
    }
    if (axes.isEmpty()) {
      return Optional.of("no fit channel has a unit of acceleration or velocity");
    }
    if (power.isPresent() && power.getAsDouble() <= minPower) {
      return Optional.of(
          String.format(
              Locale.ROOT, "power of %.0f kW is not above %.0f kW", power.getAsDouble(), minPower));
    }
    return Optional.empty();
  }

  private void judge(Input input, List<Levels> axes, Result result) {
    Data state = input.state();
    Run overWarning =
        persistence.next(
            Run.in(state, "overWarning"),
            gauges.stream().anyMatch(gauge -> gauge.highest(axes) > gauge.warning()));
    Run overAlarm =
        persistence.next(
            Run.in(state, "overAlarm"),
            gauges.stream().anyMatch(gauge -> gauge.highest(axes) > gauge.alarm()));
    Status earned = overWarning.status().isAlarming() ? Status.WARNING : Status.OK;
    Status now = overAlarm.status() == Status.ALARM ? Status.ALARM : earned;
    String since =
        now == standing(state)
            ? state.text("since")
            : input.recording().time().truncatedTo(ChronoUnit.SECONDS).toString();
    String levels = gauges.stream().map(gauge -> gauge.describe(axes)).collect(joining(" and "));
    String reason =
        now == Status.OK
            ? "Vibration is " + levels + "."
            : String.format(
                Locale.ROOT,
                "High vibration since %s: %d of the last %d recordings were over the %s limit."
                    + " Now %s. Check rotor balance, pitch angles and the tower damper.",
                since,
                (now == Status.ALARM ? overAlarm : overWarning).exceedances(),
                persistence.window(),
                now.name().toLowerCase(Locale.ROOT),
                levels);
    result
        .set(status, now, reason)
        .save(
            Data.EMPTY
                .with("overWarning", overWarning.toData())
                .with("overAlarm", overAlarm.toData())
                .with("status", now.name())
                .with("since", since)
                .with("reason", reason));
  }

  private void standBy(Data state, String obstacle, Result result) {
    long unjudged = (state.has("unjudged") ? state.count("unjudged") : 0) + 1;
    Status standing = standing(state);
    boolean stands = standing.isAlarming() || (standing == Status.OK && unjudged < longRun);
    String latest = "The last recording was not judged: " + obstacle + ".";
    result.save(state.with("unjudged", unjudged));
    if (stands) {
      result.set(status, standing, state.text("reason") + " " + latest);
    } else {
      result.set(
          status, Status.UNKNOWN, "No recent recording is from steady production. " + latest);
    }
  }

  private static Status standing(Data state) {
    return state.has("status") ? Status.valueOf(state.text("status")) : Status.UNKNOWN;
  }
}
