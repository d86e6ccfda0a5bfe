package io.windhover.monitor.drivetrain;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Processor time for eight channels at 25.6 kHz, with the speed refined on the signal. */
class DrivetrainSpeedBenchmark {

  private static final int CHANNELS = 8;

  @Test
  void tenSecondsAndAHundred() {
    String channels =
        IntStream.range(1, CHANNELS)
            .mapToObj(each -> "- {name: c" + each + ", unit: g}")
            .collect(joining("\n      "));
    Turbine turbine =
        Turbines.of(FieldCase.INTERMEDIATE.yaml(channels, 1).replace("30000", "25600"));
    Recording recording = FieldCase.record(turbine, 0, "GeneratorDE:innerRace:-10");
    double cold = seconds(turbine, recording);
    seconds(turbine, recording);
    double warm = seconds(turbine, recording);
    double longer = seconds(turbine, tenTimes(turbine));
    System.out.printf(
        Locale.ROOT,
        "10 s: %.2f s at first, then %.2f s; 100 s: %.1f s, %.1f times as long; heap %d MB%n",
        cold,
        warm,
        longer,
        longer / warm,
        Runtime.getRuntime().maxMemory() >> 20);
  }

  /** Simulated a channel at a time, which takes less memory. */
  private static Recording tenTimes(Turbine turbine) {
    String yaml =
        FieldCase.INTERMEDIATE
            .yaml(FieldCase.NO_SPEED, 1)
            .replace("30000", "25600")
            .replace("10.0", "100");
    List<Signal> signals = new ArrayList<>();
    Recording one = null;
    for (Channel channel : turbine.measurements().get(0).channels()) {
      one =
          FieldCase.record(
              Turbines.of(yaml.replace("case", channel.name())), 0, "GeneratorDE:innerRace:-10");
      signals.addAll(one.signals());
    }
    return Rigs.with(Objects.requireNonNull(one), signals);
  }

  private static double seconds(Turbine turbine, Recording recording) {
    MonitorRig rig = Rigs.of(turbine);
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    rig.assess(recording);
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    assertThat(Rigs.faults(rig)).containsExactly("GeneratorDE:INNER_RACE");
    return nanos / 1e9;
  }
}
