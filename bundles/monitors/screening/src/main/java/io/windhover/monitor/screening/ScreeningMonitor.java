package io.windhover.monitor.screening;

import io.windhover.api.internal.Flaw;
import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Tells the other monitors which recordings and channels are fit for analysis, and users why. */
@Component
public final class ScreeningMonitor implements Monitor {

  /** When an unfit channel has lasted. */
  private static final Persistence LASTING = new Persistence(6, 3, 3);

  @Override
  public String name() {
    return Screening.MONITOR;
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    if (measurement.kind() == Measurement.Kind.SIGNATURES) {
      return Plan.skip("it judges waveforms, and these are signatures");
    }
    String prefix = "Screening." + measurement.name();
    Tag accepted =
        Tag.flag(prefix + ".Accepted", "Whether the last recording was fit for analysis");
    Tag skipped = Tag.count(prefix + ".Skipped", "Recordings skipped so far");
    Tag status = Tag.health(prefix + ".Status", "Whether recordings and channels are fit");
    return Plan.run(
        List.of(accepted, skipped, status),
        new Reporter(Screen.of(measurement), longRun(measurement), accepted, skipped, status));
  }

  /** So many recordings in a row that cannot be judged are worth a status. */
  static int longRun(Measurement measurement) {
    return measurement.settings().get("screening").get("longRun").or(72).integer(1, 1_000_000);
  }

  private record Reporter(Screen screen, int longRun, Tag accepted, Tag skipped, Tag status)
      implements Assessor {

    @Override
    public void assess(Input input, Result result) {
      Screen.Judgement judgement = screen.judge(input.recording());
      Screening verdict = judgement.verdict();
      Data state = input.state();
      long total = count(state, "skipped") + (verdict.accepted() ? 0 : 1);
      long inARow = verdict.accepted() ? 0 : count(state, "inARow") + 1;
      Data channels = channelRuns(input, verdict);

      List<String> warnings = new ArrayList<>();
      if (inARow >= longRun) {
        warnings.add("The last " + inARow + " recordings were skipped.");
      }
      List<String> failing =
          channels.names().stream()
              .filter(name -> Persistence.Run.in(channels, name).status().isAlarming())
              .toList();
      if (!failing.isEmpty()) {
        warnings.add(
            "Repeatedly unfit: " + String.join(", ", failing) + "; check sensor and cable.");
      }
      String latest = (verdict.accepted() ? "Accepted: " : "Skipped: ") + verdict.reason() + ".";
      result
          .share(Flaw.beside(verdict, judgement.flaws()))
          .set(accepted, verdict.accepted())
          .set(skipped, total)
          .set(
              status,
              warnings.isEmpty() ? Status.OK : Status.WARNING,
              (String.join(" ", warnings) + " " + latest).strip())
          .save(Data.EMPTY.with("skipped", total).with("inARow", inARow).with("unfit", channels));
    }

    /** The run of each channel that was unfit of late. */
    private static Data channelRuns(Input input, Screening verdict) {
      Data before = input.state().dataOrEmpty("unfit");
      Data runs = Data.EMPTY;
      for (Signal signal : input.recording().signals()) {
        boolean unfit = verdict.unfitChannels().contains(signal.name());
        Persistence.Run run = LASTING.next(Persistence.Run.in(before, signal.name()), unfit);
        runs = run.exceedances() == 0 ? runs : runs.with(signal.name(), run.toData());
      }
      return runs;
    }

    private static long count(Data state, String name) {
      return state.has(name) ? state.count(name) : 0;
    }
  }
}
