package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.monitor.Persistence.Run;
import io.windhover.api.tag.Status;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import org.hipparchus.util.MathArrays;

/**
 * The course of the damage index, and the status that it has led to.
 *
 * @param since when the run's status last changed
 * @param onset when the change most likely began, if there is one
 * @param indices of the last recordings that were judged, the latest last
 */
record Trend(Run run, Instant since, Instant onset, double[] indices) {

  static final Trend NONE = new Trend(Run.NONE, Instant.EPOCH, Instant.EPOCH, new double[0]);

  private static final int KEPT = 240;

  /** Healthy recordings seldom reach this index. */
  private static final double RISING = 0.85;

  static Trend from(Data data) {
    return new Trend(
        Run.in(data, "run"),
        Instant.ofEpochSecond(data.count("since")),
        Instant.ofEpochSecond(data.count("onset")),
        data.numbers("indices"));
  }

  Data toData() {
    return Data.EMPTY
        .with("run", run.toData())
        .with("since", since.getEpochSecond())
        .with("onset", onset.getEpochSecond())
        .with("indices", indices);
  }

  /** An alarm keeps its onset, which will lie beyond the recordings that are remembered. */
  Trend after(Reference.Judgement judgement, Instant time, Persistence persistence) {
    Run next = persistence.next(run, judgement.damage() > 1);
    double[] kept =
        Arrays.copyOfRange(indices, Math.max(0, indices.length + 1 - KEPT), indices.length);
    return new Trend(
        next,
        next.status() == run.status() ? since : time.truncatedTo(ChronoUnit.SECONDS),
        run.status() == Status.ALARM ? onset : judgement.onset(),
        MathArrays.concatenate(kept, new double[] {judgement.damage()}));
  }

  /** With the run counted anew. A status that it confirms keeps its times. */
  Trend recounted(Trend anew) {
    boolean confirmed = anew.run.status() == run.status();
    return new Trend(
        anew.run, confirmed ? since : anew.since, confirmed ? onset : anew.onset, indices);
  }

  /** Whether there is any sign of a change. */
  boolean isRising() {
    return run.exceedances() > 0 || (indices.length > 0 && indices[indices.length - 1] > RISING);
  }
}
