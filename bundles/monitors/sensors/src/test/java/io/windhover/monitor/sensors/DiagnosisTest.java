package io.windhover.monitor.sensors;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import io.windhover.simulation.sensors.Defect;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A quick part of {@link SensorsBenchmark}. */
class DiagnosisTest {

  private static final int LEARNING = 24;
  private static final Turbine TURBINE = Towers.simulated(Towers.EIGHT, LEARNING, 160);
  private static final Simulation SIMULATION = Simulation.of(TURBINE).withSeed(5);
  private static final IntFunction<Recording> HEALTHY = Towers.keeping(Towers.of(SIMULATION));
  private static final Bench LEARNED = new Bench(TURBINE).assess(HEALTHY, 0, LEARNING);

  @Test
  void isolatesAndNamesEachKindAloneAndInPairs() {
    for (Case each : Case.around(Towers.EIGHT, 3)) {
      Case.Outcome outcome = each.run(LEARNED, HEALTHY, 3000, 20);

      assertThat(outcome).as(each.title()).matches(it -> it.named() && !it.innocent());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"S3:0.01", "S1:30", "S5:30", "Foundation:60"})
  void suspectsNoSensorForDamageOrWeather(String damage) {
    Bench bench = LEARNED.copy();
    for (int index = LEARNING; index < 8760; index += 701) {
      assertThat(bench.assess(Towers.of(SIMULATION.withFault(damage)).apply(index)).unfit())
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 4})
  void leavesOutTwoEqualGainsThatVouchForEachOther(int place) {
    Case pair = Case.mirrored(Towers.EIGHT, place);

    assertThat(LEARNED.copy().assess(pair.in(HEALTHY), 3000, 3003).unfit())
        .containsAll(pair.expected().keySet());
  }

  @Test
  void findsAFaultOnADamagedTower() {
    IntFunction<Recording> damaged = Towers.of(SIMULATION.withFault("S3:30"));

    assertThat(Case.of("n44", Defect.GAIN).run(LEARNED, damaged, 3000, 20).named()).isTrue();
  }

  @Test
  void callsAZeroThatMovesOnADrift() {
    IntFunction<Recording> creeping = Towers.of(SIMULATION.withFault("e44:bias:0.3@25+30"));

    assertThat(LEARNED.copy().assess(creeping, LEARNING, LEARNING + 12).blamed())
        .isEqualTo(Map.of("e44", "DRIFT"));
  }

  @Test
  void takesATiltOfTheWholeTowerForNoBias() {
    Case tilt =
        Case.of("n87", Defect.BIAS, 0.1)
            .and(Case.of("n66", Defect.BIAS, 0.08), "")
            .and(Case.of("n44", Defect.BIAS, 0.06), "")
            .and(Case.of("n22", Defect.BIAS, 0.03), "");

    assertThat(LEARNED.copy().assess(tilt.in(HEALTHY), 3000, 3003).unfit()).isEmpty();
  }

  @Test
  void namesBothOfTwoChannelsWhereEitherCouldBeReversed() {
    Turbine four = Towers.simulated(List.of("n87", "e87", "n44", "e44"), LEARNING, 160);
    IntFunction<Recording> healthy = Towers.of(Simulation.of(four));
    Bench bench = new Bench(four).assess(healthy, 0, LEARNING);

    bench.assess(Case.of("n44", Defect.POLARITY).in(healthy), LEARNING, LEARNING + 3);

    assertThat(bench.unfit()).containsExactly("n44", "n87");
    assertThat(bench.reason("n44")).contains("too few to tell whether the fault is here or on n87");
  }

  @Test
  void worksOnAMeasuredTowerWithNothingDescribed() throws IOException {
    Recording whole = Towers.measured();
    IntFunction<Recording> pieces = Towers.pieces(whole, 1800, 600);
    Bench bench = new Bench(Towers.plain(12)).assess(pieces, 0, 12);

    Bench healthy = bench.copy();
    for (int index = 14; index < 28; index++) {
      assertThat(healthy.assess(pieces.apply(index)).unfit()).isEmpty();
    }
    for (Case each : Case.around(whole.signals().stream().map(Signal::name).toList(), 1)) {
      assertThat(each.run(bench, pieces, 14, 14))
          .as(each.title())
          .matches(it -> it.named() && !it.innocent());
    }
  }

  @Test
  void reconstructsASensorOfTheCantilever() {
    Beam beam = new Beam(1, 1);
    Bench bench = new Bench(Towers.plain(8)).assess(beam.recordings(1, 0.05), 0, 8);
    Recording noisy = Case.of("s3", Defect.NOISE).in(beam.recordings(1, 0.05)).apply(9);

    assertThat(bench.copy().assess(noisy).faults()).isEqualTo(Map.of("s3", "NOISE"));
    assertThat(bench.errorCut(noisy, beam.recordings(1, 0).apply(9), "s3")).isGreaterThan(0.95);
    assertThat(bench.assess(new Beam(0.9, 0.7).recordings(10, 0.05).apply(10)).unfit()).isEmpty();
  }
}
