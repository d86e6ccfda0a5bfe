package io.windhover.monitor.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Result;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {

  private static final double SLOPE = -1.2e-4;

  /** A mode of 2 Hz from midwinter on, with 0.1 % of scatter and 0.05 % that lasts for days. */
  private static History after(int hours, double perYear, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    History history = History.in(Data.EMPTY, 1);
    double lasting = 0;
    double weather = 0;
    for (int hour = 0; hour < hours; hour++) {
      lasting = 0.98 * lasting + 1e-4 * random.nextGaussian();
      weather = 0.98 * weather + 0.5 * random.nextGaussian();
      double celsius = 10 - 9 * Math.cos(hour / 1394.0) + 3 * Math.sin(hour / 3.82) + weather;
      double change = SLOPE * (celsius - 20) + perYear * hour / 8766 + lasting;
      double frequency = 2 * (1 + change + 1e-3 * random.nextGaussian());
      history = history.with(Instant.ofEpochSecond(3600L * hour), celsius, frequency, hour < 600);
    }
    return history;
  }

  @Test
  void startsFromThePublishedSlopeAndLearnsItsOwn() {
    assertThat(after(2, 0, 1).law().slope()).isCloseTo(-3.3e-4, within(1e-5));
    assertThat(after(600, 0, 1).law().slope()).isCloseTo(SLOPE, within(5e-5));
    assertThat(after(900, -0.5, 1).law()).isEqualTo(after(600, -0.5, 1).law());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.02, 0.02})
  void findsATrendEitherWay(double perYear) {
    assertThat(after(4000, perYear, 2).trend())
        .hasValueSatisfying(
            trend -> {
              assertThat(trend.slope() * 365.25).isCloseTo(perYear, within(0.005));
              assertThat(trend.probability()).isLessThan(0.01);
            });
  }

  @Test
  void seldomTakesTheSeasonsForATrend() {
    long found =
        IntStream.range(0, 200)
            .filter(seed -> after(3000, 0, seed).trend().orElseThrow().probability() < 0.01)
            .count();

    assertThat(found).isLessThanOrEqualTo(6);
  }

  @Test
  void keepsABoundedStateAndOutlastsAClockThatIsSetBack() {
    History old = after(5000, 0, 3);

    assertThat(old.days()).hasSize(History.MAX_DAYS);
    assertThat(History.in(old.into(Data.EMPTY, 7), 7)).isEqualTo(old);
    History misdated = old.with(Instant.EPOCH, 10, 2, false);
    assertThat(misdated.trend()).isEmpty();
    Instant back = Instant.EPOCH.plus((long) old.today().number(), ChronoUnit.DAYS);
    assertThat(misdated.with(back, 10, 2, false).trend().orElseThrow().slope())
        .isCloseTo(old.trend().orElseThrow().slope(), within(1e-5));
  }

  @Test
  void theMonitorSharesItsModesAndNormalisesThemOnceSettled() {
    String yaml = "measurements: {tower: {rate: 5}}\nsimulator: {weather: {windSpeed: 14}}";
    Simulation simulation = Simulation.of(Turbines.of(yaml));
    MonitorRig rig = new MonitorRig(new ModesMonitor(), Turbines.of(yaml));
    IntStream.range(0, Track.WINDOW).forEach(at -> rig.assess(simulation.recordings(at).get(0)));
    Recording last = simulation.recordings(Track.WINDOW).get(0);

    Result result =
        rig.assess(last.withConditions(last.conditions().with(Condition.TEMPERATURE, 0)));

    double frequency = rig.number("Modes.1.Frequency");
    assertThat(result.shared().orElseThrow().list("modes").get(0).number("frequency"))
        .isEqualTo(frequency);
    assertThat(rig.number("Modes.1.NormalisedFrequency") / frequency)
        .isCloseTo(1 - 20 * 3.3e-4, within(1e-3));
    assertThat(rig.text("Modes.1.TrendDirection")).isEqualTo("null");

    rig.relearn();
    rig.assess(last);
    assertThat(History.in(rig.state(), 1).law().count()).isEqualTo(1);
    assertThat(rig.text("Modes.Settled")).isEqualTo("true");
  }
}
