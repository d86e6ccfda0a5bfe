package com.example.crest;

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
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/**
 * Warns when a measurement keeps having peaks far above its RMS, as it does when something knocks.
 */
@Component
public final class CrestFactorMonitor implements Monitor {

  /** WARNING at three exceedances among the last ten recordings, and ALARM at six. */
  private static final Persistence PERSISTENCE = new Persistence(10, 3, 6);

  @Override
  public String name() {
    return "crestFactor";
  }

  @Override
  public List<String> follows() {
    return List.of(Screening.MONITOR);
  }

  @Override
  public Plan plan(Turbine turbine, Measurement measurement) {
    // Asking for a key is all that it takes for turbine.yaml to accept it.
    double limit = turbine.settings().get("crestFactor").get("limit").or(8).positive();
    String subject = "Crest." + measurement.name();
    Tag factor =
        Tag.number(subject + ".Factor", "", "The highest ratio of peak to RMS in any channel");
    Tag status = Tag.status(subject + ".Status", "Whether something knocks");
    return Plan.run(List.of(factor, status), new Judge(limit, factor, status));
  }

  private record Judge(double limit, Tag factor, Tag status) implements Assessor {

    @Override
    public void assess(Input input, Result result) {
      Screening screening = Screening.of(input);
      double highest =
          screening.fitSignals(input.recording()).stream()
              .mapToDouble(Judge::crestFactor)
              .max()
              .orElse(Double.NaN);
      if (!screening.accepted() || Double.isNaN(highest)) {
        result.unknown(factor).set(status, Status.UNKNOWN, "Not judged: " + screening.reason());
        return;
      }
      Persistence.Run run =
          PERSISTENCE.next(Persistence.Run.in(input.state(), "run"), highest > limit);
      result
          .set(factor, highest)
          .set(
              status,
              run.status(),
              run.exceedances() + " of the last recordings were above " + limit)
          .save(Data.EMPTY.with("run", run.toData()));
    }

    private static double crestFactor(Signal signal) {
      double[] samples = signal.samples();
      double mean = Arrays.stream(samples).average().orElseThrow();
      double[] squares = Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).toArray();
      DoubleSummaryStatistics power = Arrays.stream(squares).summaryStatistics();
      return Math.sqrt(power.getMax() / power.getAverage());
    }
  }
}
