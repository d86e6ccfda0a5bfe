package io.windhover.monitor.ultrasonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.RecordingFiles;
import io.windhover.settings.TurbineFile;
import io.windhover.simulation.Simulation;
import io.windhover.simulation.SimulationFolder;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UltrasonicMonitorTest {

  private static final String QUICK =
      ", ultrasonic: {persistence: {window: 2, warning: 1, alarm: 2}}";

  @Test
  void theIndexRisesWithTheDamageAndTheAlarmLastsUntilLearningAgain() {
    Bench bench = Bench.learned(QUICK, 4, 10, 10, true);
    assertThat(bench.status("plate")).isEqualTo(Status.LEARNING);

    double[] indices =
        DoubleStream.of(1, 15, 25, 40)
            .map(
                size -> {
                  bench.rig.restart();
                  bench.assess(10, "plate:damage:" + size);
                  return bench.index("plate");
                })
            .toArray();

    assertThat(indices).isSorted();
    assertThat(indices[0]).isLessThan(1);
    assertThat(bench.status("plate")).isEqualTo(Status.ALARM);
    bench.rig.relearn();
    bench.learn(1, 10, 10);
    assertThat(bench.reason("plate")).contains("recording 1 of 4");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twentyKelvinAloneRaiseNoAlarmInsideOrOutsideWhatWasLearned(boolean thermometer) {
    Bench bench = Bench.learned(QUICK, 5, 0, 20, thermometer);

    for (double celsius : new double[] {0, 20, 40, -20}) {
      bench.assess(celsius);
      assertThat(bench.status("plate").isAlarming()).isFalse();
      if (thermometer) {
        assertThat(bench.index("plate")).isLessThan(1);
      }
    }
  }

  @Test
  void referencesFollowASlowWarmingSoThatDamageIsStillFound() {
    Bench bench = Bench.learned(QUICK, 2, 0, 0, true);
    IntStream.rangeClosed(1, 8).forEach(step -> bench.assess(2 * step));

    bench.assess(16, "plate:damage:25");

    assertThat(bench.status("plate")).isEqualTo(Status.WARNING);
  }

  @Test
  void aLoosePatchIsUnknownAndTheAdmittanceSeesDamageNearby() {
    Bench bench = Bench.learned(Bench.FULL + QUICK, 4, 10, 10, true);

    for (String fault : List.of("a:debond:15", "a:debond:30", "a:debond:60")) {
      bench.assess(10, fault);
      assertThat(bench.status("a")).isEqualTo(Status.UNKNOWN);
      assertThat(bench.reason("a")).contains("loose");
      assertThat(bench.status("b")).isEqualTo(Status.OK);
    }
    bench.assess(10, "drive:debond:30");
    assertThat(bench.status("b")).isEqualTo(Status.UNKNOWN);
    assertThat(bench.reason("b")).contains("capacitance", "loose");

    Result result = bench.assess(10, "own:damage:15");
    assertThat(bench.status("own")).isEqualTo(Status.WARNING);
    assertThat(result.plots()).hasSize(9).allMatch(plot -> plot.layers().size() == 2);
  }

  @Test
  void anUnfitRecordingIsUnknownWithItsCause() {
    Bench bench = Bench.learned(QUICK, 1, 10, 10, true);
    Recording good = bench.record(10);
    Signal drive = good.signals().get(0);
    Signal response = good.signals().get(1);
    SplittableRandom random = new SplittableRandom(1);
    double ceiling = StatUtils.max(response.samples()) / 2;
    Map<String, Recording> unfit = new LinkedHashMap<>();
    unfit.put("coherent", with(good, at -> response.sample(at) + random.nextGaussian()));
    unfit.put("flat", with(good, at -> 0));
    unfit.put("gaps", with(good, at -> at == 9 ? Double.NaN : response.sample(at)));
    unfit.put("clips", with(good, at -> Math.min(ceiling, response.sample(at))));
    unfit.put("two channels", of(good.rate(), drive));
    unfit.put("learned at 250000 Hz", of(200_000, drive, response));
    unfit.put("has 100 samples", of(good.rate(), cut(drive), cut(response)));

    unfit.forEach(
        (cause, recording) -> {
          bench.rig.assess(recording);
          assertThat(bench.status("plate")).isEqualTo(Status.UNKNOWN);
          assertThat(bench.reason("plate")).contains(cause);
          assertThat(bench.index("plate")).isNaN();
        });
    bench.rig.assess(good);
    assertThat(bench.status("plate")).isEqualTo(Status.OK);
  }

  @Test
  void anAlarmOutlastsAnUnfitRecordingAndALongerLearningInTheFile() {
    Bench bench = Bench.learned(QUICK, 1, 10, 10, true);
    Recording damaged = bench.record(10, "plate:damage:25");
    bench.rig.assess(damaged);
    bench.rig.assess(damaged);

    bench.rig.assess(with(damaged, at -> 0));
    assertThat(bench.status("plate")).isEqualTo(Status.ALARM);
    assertThat(bench.reason("plate")).contains("2 of the last 2", "is flat");

    bench.rig.restart(new Bench(QUICK, 50, true).turbine());
    bench.rig.assess(damaged);
    assertThat(bench.status("plate")).isEqualTo(Status.ALARM);
  }

  @Test
  void aPathThatTheFilesNoLongerHoldIsUnknownUntilLearningAgain() {
    Bench bench = new Bench("", 1, true);
    Recording two = bench.record(10);
    Signal response = two.signals().get(1);
    Signal third = Signal.of("ch3", response.quantity(), response.samples());
    Recording three = of(two.rate(), two.signals().get(0), response, third);
    bench.rig.assess(three);
    bench.rig.assess(three);
    assertThat(bench.status("plate-ch3")).isEqualTo(Status.OK);

    bench.rig.assess(two);
    assertThat(bench.status("plate-ch3")).isEqualTo(Status.UNKNOWN);

    bench.rig.relearn();
    bench.rig.assess(two);
    assertThat(bench.status("plate-ch3")).isEqualTo(Status.OK);
  }

  @Test
  void pathThatChangedWhileLearningDoesNotBlameTheTemperature() {
    Bench bench = new Bench("", 2, true);
    Recording good = bench.record(10);
    Signal response = good.signals().get(1);
    bench.rig.assess(good);
    bench.rig.assess(
        with(good, at -> response.sample(at) + response.sample(Math.max(0, at - 400))));

    bench.rig.assess(good);

    assertThat(bench.status("plate")).isEqualTo(Status.UNKNOWN);
    assertThat(bench.reason("plate")).contains("learn again").doesNotContain("temperature");
  }

  @Test
  void refusesPathsThatCannotBeToldApartOrSimulated() {
    String channels = "{kind: ultrasonic, channels: [{name: drive}, {name: web}]}";
    Turbine twice = Turbines.of("measurements: {a: " + channels + ", b: " + channels + "}");

    assertThatThrownBy(() -> new MonitorRig(new UltrasonicMonitor(), twice))
        .hasMessageContaining("has a path web too");
    assertThatThrownBy(() -> new Bench(", channels: [{name: drive}]", 1, true))
        .hasMessageContaining("the drive first");
    assertThatThrownBy(() -> new Bench("", 1, true).record(10, "web:damage:10"))
        .hasMessageContaining("there is no path web");
  }

  @Test
  void theExampleTurbineIsReadBackFromItsFiles(@TempDir Path folder) throws IOException {
    Turbine turbine = TurbineFile.read(Path.of("../../../config/ultrasonic", TurbineFile.NAME));
    SimulationFolder.write(
        Simulation.of(turbine).withFault("patch:damage:8"), 1, folder, done -> {});
    MonitorRig rig = new MonitorRig(new UltrasonicMonitor(), turbine);

    rig.assess(
        new RecordingFiles(turbine)
            .read(
                folder.resolve("root_20260101T000000Z.wav"),
                turbine.measurements().get(0),
                Instant.EPOCH));

    assertThat(rig.status("Ultrasonic.patch.Status")).isEqualTo(Status.LEARNING);
    assertThat(rig.number("Ultrasonic.web.Coherence")).isGreaterThan(0.9);
    assertThat(Files.readString(folder.resolve(SimulationFolder.TRUTH)))
        .contains("damage.web,debond.shell,damage.patch", "0.000,0.000,8.000");
  }

  private static Recording with(Recording good, IntToDoubleFunction response) {
    return of(
        good.rate(),
        good.signals().get(0),
        Signal.of("ch2", Quantity.VOLTAGE, good.length(), response));
  }

  private static Signal cut(Signal signal) {
    return Signal.of(signal.name(), signal.quantity(), 100, signal::sample);
  }

  private static Recording of(double rate, Signal... signals) {
    return new Recording("plate", "test", Instant.EPOCH, rate, List.of(signals), Conditions.NONE);
  }
}
