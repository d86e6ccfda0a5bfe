package io.windhover.monitor.loads;

import static io.windhover.monitor.loads.Records.cycles;
import static io.windhover.monitor.loads.Records.foot;
import static io.windhover.monitor.loads.Records.plain;
import static io.windhover.monitor.loads.Records.samples;
import static io.windhover.monitor.loads.Records.stress;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.monitor.Screening;
import io.windhover.api.plot.Layer;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.settings.SettingsException;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuredSpotTest {

  private static final String DAMAGE = "Fatigue.Foot.Damage";

  /** So that the damage is the sum of the cubes of the ranges, over a billion. */
  private static final String CUBES = "curve: {range: 1, cycles: 1e9, slope: 3}";

  private static final double[] ASTM = {-2, 1, -3, 5, -1, 3, -4, 4, -2};

  private static double cubes(double... history) {
    Chain chain = Chain.screened(plain(CUBES));
    chain.assess(foot(0, history));
    return 1e9 * chain.loads().number(DAMAGE);
  }

  @Test
  void astmExampleGivesItsMinerSumAtOnce() {
    MonitorRig rig =
        new MonitorRig(new LoadsMonitor(), plain("curve: {code: DIN18088-3, detail: 71}"));
    Result result = rig.assess(foot(0, samples(9, at -> 10 * ASTM[at])));

    double detail = 71 / 1.15;
    double knee = detail * Math.cbrt(0.4);
    double sum =
        (0.5 * Math.pow(30 / knee, 5) + 1.5 * Math.pow(40 / knee, 5)) / 5e6
            + (0.5 * 60 * 60 * 60 + 80 * 80 * 80 + 0.5 * 90 * 90 * 90) / Math.pow(detail, 3) / 2e6;
    double fourths = 0.5 * 81 + 1.5 * 256 + 0.5 * 1296 + 4096 + 0.5 * 6561;
    assertThat(rig.number(DAMAGE)).isCloseTo(sum, withinPercentage(1e-9));
    assertThat(rig.number("Fatigue.Foot.EquivalentRange"))
        .isCloseTo(10 * Math.pow(fourths / 9, 0.25), withinPercentage(1e-9));
    assertThat(rig.number("Fatigue.Foot.RemainingLife"))
        .isCloseTo((1 - sum) / sum * 9 / Life.YEAR, withinPercentage(1e-9));
    assertThat(rig.status("Fatigue.Foot.Status")).isEqualTo(Status.OK);
    Layer.Grid matrix = (Layer.Grid) result.plots().get(0).layers().get(0);
    assertThat(
            matrix.values().stream()
                .flatMap(List::stream)
                .filter(Double::isFinite)
                .mapToDouble(power -> Math.pow(10, power))
                .sum())
        .isCloseTo(4, within(1e-9));
  }

  @Test
  void oddRecordsAreCountedWhateverScreeningMakesOfThem() {
    assertThat(cubes(7)).isZero();
    assertThat(cubes(samples(500, at -> 7))).isZero();
    assertThat(cubes(samples(501, at -> at / 50.0))).isCloseTo(500, within(1e-6));
    assertThat(cubes(samples(1001, at -> 10 * (at % 2)))).isCloseTo(500 * 1000, within(1e-3));
    assertThat(cubes(0, Double.NaN, 10, -99_999, 0)).isCloseTo(1000, within(1e-6));
  }

  @Property(seed = "1", tries = 5)
  void piecesWithRestartsAndRelearningSumAsTheWhole(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] whole = samples(400, at -> at / 4.0 + 20 * random.nextGaussian());
    Chain chain = Chain.screened(plain(CUBES));
    for (int start = 0, end = 0; start < whole.length; start = end) {
      end = Math.min(whole.length, start + 1 + random.nextInt(80));
      chain.assess(foot(random.nextInt(1000), Arrays.copyOfRange(whole, start, end)));
      chain.loads().restart();
      chain.loads().relearn();
    }
    assertThat(1e9 * chain.loads().number(DAMAGE)).isCloseTo(cubes(whole), withinPercentage(1e-9));
  }

  @Test
  void anotherCurveWeighsThePastAnew() {
    SplittableRandom random = new SplittableRandom(1);
    Recording past = foot(0, samples(5000, at -> 12 * random.nextGaussian()));
    for (String before : List.of(CUBES, "factor: 0.1, curve: {code: EC3}")) {
      MonitorRig changed = new MonitorRig(new LoadsMonitor(), plain(before));
      MonitorRig always = new MonitorRig(new LoadsMonitor(), plain("factor: 1.2"));
      changed.assess(past);
      always.assess(past);
      always.assess(foot(5000, 0));

      assertThat(
              Records.number(
                  Records.reconfigured(changed, plain("factor: 1.2"), foot(5000, 0)), DAMAGE))
          .isCloseTo(always.number(DAMAGE), withinPercentage(1));
    }
  }

  @Test
  void cutOffOfTheFormerCurveLeavesNoErrorInTheNext() {
    for (double deviation : new double[] {3, 3.2, 3.4, 3.6, 4, 5}) {
      SplittableRandom random = new SplittableRandom(1);
      Recording past = foot(0, samples(5000, at -> deviation * random.nextGaussian()));
      MonitorRig changed = new MonitorRig(new LoadsMonitor(), plain("curve: {code: EC3}"));
      MonitorRig always = new MonitorRig(new LoadsMonitor(), plain(""));
      changed.assess(past);
      always.assess(past);
      always.assess(foot(5000, 0));

      assertThat(Records.number(Records.reconfigured(changed, plain(""), foot(5000, 0)), DAMAGE))
          .isCloseTo(always.number(DAMAGE), withinPercentage(1));
    }
  }

  @Test
  void newZeroKeepsTheSumAndIsNoCycle() {
    MonitorRig rig = new MonitorRig(new LoadsMonitor(), plain(CUBES));
    rig.assess(foot(0, 100, 110));
    Turbine zeroed =
        Records.turbine(
            "{name: foot, unit: MPa, gauge: {zero: 500}}",
            "spots: {name: Foot, channel: foot, " + CUBES + "}",
            "");

    assertThat(1e9 * Records.number(Records.reconfigured(rig, zeroed, foot(2, 110, 100)), DAMAGE))
        .isCloseTo(1000, within(1e-6));
  }

  @Test
  void spotThatIsNoLongerDescribedIsKept() {
    MonitorRig rig = new MonitorRig(new LoadsMonitor(), plain(CUBES));
    rig.assess(foot(0, 0, 10));
    Turbine renamed =
        Records.turbine("{name: foot, unit: MPa}", "spots: {name: Other, channel: foot}", "");

    assertThat(
            Records.reconfigured(rig, renamed, foot(2, 0)).state().orElseThrow().data("spot.Foot"))
        .isEqualTo(rig.state().data("spot.Foot"));
  }

  @Test
  void extremeLoadWarnsForItsRecordingAndIsListed() {
    MonitorRig rig = new MonitorRig(new LoadsMonitor(), plain("limit: 150"));
    rig.assess(foot(0, cycles(40)));
    rig.assess(foot(600, 0, -160, 0));
    assertThat(rig.status("Fatigue.Foot.Extreme.Status")).isEqualTo(Status.WARNING);
    assertThat(rig.text("Fatigue.Foot.Extreme.Reason")).contains("160.0 MPa", "150.0 MPa");

    rig.assess(foot(1200, cycles(10)));
    assertThat(rig.status("Fatigue.Foot.Extreme.Status")).isEqualTo(Status.OK);
    assertThat(rig.text("Fatigue.Foot.Events"))
        .matches("2026-01-01T00:10:00Z: .*; 2026-01-01T00:00:00Z: .*; .*");
  }

  @Test
  void loneGaugeThatLooksFaultyIsCountedAndCalledDoubtful() {
    MonitorRig rig = new MonitorRig(new LoadsMonitor(), plain(CUBES));
    rig.assess(foot(0, 0, 10, 0));
    double life = rig.number("Fatigue.Foot.RemainingLife");
    rig.given(Screening.SENSORS, Screening.suspecting(List.of("foot")));
    rig.assess(foot(3, samples(600, at -> 0)));
    assertThat(rig.number("Fatigue.Foot.RemainingLife"))
        .as("a dead gauge adds no life")
        .isLessThan(life);

    rig.assess(foot(603, 0, 20, 0));
    rig.assess(foot(606, 0));
    assertThat(1e9 * rig.number("Fatigue.Foot.DoubtfulDamage")).isCloseTo(8000, within(1e-6));
    assertThat(rig.text("Fatigue.Foot.Reason")).contains("doubtful", "foot looks faulty");
    assertThat(rig.status("Loads.Status")).isEqualTo(Status.WARNING);
  }

  @Test
  void spikeOnALoneGaugeThatWasWellUsesUpNoLife() {
    Chain chain = Chain.screened(plain(""));
    for (int index = 0; index < 6; index++) {
      chain.assess(foot(600L * index, swaying(index)));
    }
    double damage = chain.loads().number(DAMAGE);
    double[] spiky = swaying(6);
    spiky[200] = 4900;
    spiky[400] = -4900;
    chain.assess(foot(3600, spiky));
    assertThat(chain.loads().status("Fatigue.Foot.Extreme.Status")).isEqualTo(Status.UNKNOWN);
    assertThat(chain.loads().text("Fatigue.Foot.Reason")).contains("foot has spikes");

    chain.assess(foot(4200, swaying(7)));
    assertThat(chain.loads().number(DAMAGE)).isCloseTo(damage * 7 / 6, withinPercentage(10));
  }

  @Test
  void loneGaugeThatReadsOnlyNoiseAddsNoLife() {
    MonitorRig rig = new MonitorRig(new LoadsMonitor(), plain(""));
    for (int index = 0; index < 6; index++) {
      rig.assess(foot(600L * index, swaying(index)));
    }
    double life = rig.number("Fatigue.Foot.RemainingLife");
    rig.given(Screening.SENSORS, Screening.suspecting(List.of("foot")));
    SplittableRandom random = new SplittableRandom(1);
    rig.assess(foot(3600, samples(3600, at -> 0.1 * random.nextGaussian())));

    assertThat(rig.number("Fatigue.Foot.RemainingLife")).isCloseTo(life, withinPercentage(1));
    assertThat(rig.number("Fatigue.Foot.Coverage")).isCloseTo(50, within(1e-9));
  }

  private static double[] swaying(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return samples(600, at -> 10 * Math.sin(0.7 * at) + random.nextGaussian());
  }

  @Test
  void concreteIsJudgedWithItsPreloadOnTheSideThatIsPressed() {
    MonitorRig rig =
        new MonitorRig(
            new LoadsMonitor(),
            Records.turbine(
                "{name: n, unit: MPa, height: 2, azimuth: 0}, {name: e, unit: MPa, height: 2, azimuth: 90}",
                "spots: {name: Foot, height: 2, preload: -5.556, curve: {code: EC2, strength: 80}}",
                ""));
    rig.assess(Records.at(0, stress("n", 0, 0, 0), stress("e", 0, 13.89, 0)));

    assertThat(rig.number("Fatigue.Foot.WorstAzimuth")).isEqualTo(270);
    assertThat(-Math.log10(rig.number(DAMAGE))).isCloseTo(4.970, within(0.003));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {name: A}                                                | either a channel
          {name: A, channel: nope}                                 | no measurement has a channel
          {name: A, channel: sway}                                 | gives no stress
          {name: A, channel: bridge}                               | gauge.factor
          {name: A, height: 10}                                    | needs structure.segments
          {name: A, channel: foot, measurement: nope}              | not among the measurements
          {name: A, channel: foot, curve: {code: EC2, strength: 50}} | needs a preload
          {name: A, channel: foot, preload: 15, curve: {code: EC2, strength: 50}} | is negative
          [{name: A, channel: foot}, {name: a, channel: foot}]     | earlier spot
          """)
  void refusesWhatCannotBeCounted(String spots, String problem) {
    Turbine turbine =
        Records.turbine(
            "{name: foot, unit: MPa}, {name: sway, unit: g}, {name: bridge, unit: mV/V}",
            "spots: " + spots,
            "");
    assertThatThrownBy(() -> new MonitorRig(new LoadsMonitor(), turbine))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(problem);
  }

  @Test
  void channelWithoutAUnitIsUnknownAndNoSpotsSkip() {
    MonitorRig rig =
        new MonitorRig(
            new LoadsMonitor(),
            Turbines.of(
                "measurements: {tower: {kind: structure}}\nfatigue: {spots: {name: Foot, channel: foot}}"));
    rig.assess(Records.at(0, Signal.of("foot", Quantity.UNSPECIFIED, ASTM)));

    assertThat(rig.status("Fatigue.Foot.Status")).isEqualTo(Status.UNKNOWN);
    assertThat(rig.text("Fatigue.Foot.Reason")).contains("its unit must be MPa");
    Turbine bare = Turbines.tower();
    assertThat(new LoadsMonitor().plan(bare, bare.measurements().get(0)))
        .isInstanceOf(Plan.Skip.class);
  }
}
