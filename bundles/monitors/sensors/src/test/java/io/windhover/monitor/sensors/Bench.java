package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Input;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.monitor.screening.ScreeningMonitor;
import io.windhover.numerics.redundancy.MissingData;
import io.windhover.testkit.MonitorRig;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Screening and sensor diagnosis in a row. A copy goes on from what this one has learned. */
final class Bench {

  private final Turbine turbine;
  private final MonitorRig screening;
  private final Assessor assessor;
  private final Map<String, Reading> readings = new TreeMap<>();
  private Data state = Data.EMPTY;
  private boolean relearns;
  private boolean screened = true;
  private long nanoseconds;
  private Result last = new Result(Instant.EPOCH);

  Bench(Turbine turbine) {
    this.turbine = turbine;
    screening = new MonitorRig(new ScreeningMonitor(), turbine);
    assessor =
        ((Plan.Run) new SensorsMonitor().plan(turbine, turbine.measurements().get(0))).assessor();
  }

  Bench copy() {
    Bench copy = new Bench(turbine);
    copy.state = state;
    return copy;
  }

  Bench unscreened() {
    screened = false;
    return this;
  }

  Bench relearning() {
    relearns = true;
    return this;
  }

  Bench assess(Recording recording) {
    last = new Result(recording.time());
    Input input =
        new Given(
            recording,
            state,
            relearns,
            screening.assess(recording).shared().filter(verdict -> screened));
    nanoseconds -= ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    assessor.assess(input, last);
    nanoseconds += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    state = last.state().orElseThrow();
    relearns = false;
    last.readings().forEach(reading -> readings.put(reading.tag().name(), reading));
    return this;
  }

  /** The recordings with the numbers from one up to another. */
  Bench assess(IntFunction<Recording> recordings, int from, int to) {
    IntStream.range(from, to).mapToObj(recordings).forEach(this::assess);
    return this;
  }

  Result last() {
    return last;
  }

  Data state() {
    return state;
  }

  /** The processor time that the diagnosis has taken so far. */
  long nanoseconds() {
    return nanoseconds;
  }

  /** The share of a channel's mean squared error that its reconstruction is rid of. */
  double errorCut(Recording faulty, Recording truth, String channel) {
    Baseline baseline = Baseline.in(state).orElseThrow();
    List<String> others =
        faulty.signals().stream().map(Signal::name).filter(name -> !name.equals(channel)).toList();
    double[] estimate =
        new Reconstruction(
                new Observation(faulty.signals(), baseline.setup()),
                baseline.reference().orElseThrow(),
                others)
            .estimate(channel);
    double[] real = truth.signal(channel).orElseThrow().samples();
    double[] measured = faulty.signal(channel).orElseThrow().samples();
    return 1
        - MissingData.Match.of(real, estimate, Reconstruction.RUN_IN).residual()
            / MissingData.Match.of(real, measured, Reconstruction.RUN_IN).residual();
  }

  /** What a follower leaves out. */
  List<String> unfit() {
    return last.shared().orElseThrow().texts("suspect");
  }

  /** The fault of each channel that has one. */
  Map<String, String> faults() {
    Map<String, String> faults = values(".Fault");
    faults.values().removeIf("NONE"::equals);
    return faults;
  }

  /** The fault of each channel whose status is not OK. */
  Map<String, String> blamed() {
    Map<String, String> faults = faults();
    faults.keySet().removeIf(channel -> status(channel) == Status.OK);
    return faults;
  }

  Status status(String channel) {
    return Status.valueOf(values(".Status").get(channel));
  }

  String reason(String channel) {
    return String.valueOf(values(".Reason").get(channel));
  }

  double worstIndex() {
    return values(".Index").values().stream()
        .filter(value -> !value.equals("null"))
        .mapToDouble(Double::parseDouble)
        .max()
        .orElse(0);
  }

  private Map<String, String> values(String suffix) {
    Map<String, String> values = new TreeMap<>();
    readings.forEach(
        (name, reading) -> {
          if (name.endsWith(suffix)) {
            values.put(
                name.substring("Sensors.".length(), name.length() - suffix.length()),
                String.valueOf(reading.value()));
          }
        });
    return values;
  }

  private record Given(Recording recording, Data state, boolean relearns, Optional<Data> screened)
      implements Input {
    @Override
    public int stateVersion() {
      return 1;
    }

    @Override
    public Optional<Data> sharedBy(String monitor) {
      return screened;
    }
  }
}
