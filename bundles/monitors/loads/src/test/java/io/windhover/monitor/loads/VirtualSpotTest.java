package io.windhover.monitor.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Plot;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.settings.TurbineFile;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class VirtualSpotTest {

  private static final String SPOT = "{name: Mid, height: 44, azimuth: 90}";
  private static final String RANGE = "Fatigue.Mid.EquivalentRange";

  private static final Plant PLANT =
      new Plant(
          "seconds: 150, weather: {windSpeed: [11, 14], yaw: [235, 245]}, tower: {elements: 12}",
          350e3);

  private static final Recording FIRST = PLANT.whole(0);

  private static MonitorRig after(Recording whole, List<List<String>> sensors) {
    Turbine turbine = Plant.described(sensors, SPOT);
    MonitorRig rig = new MonitorRig(new LoadsMonitor(), turbine);
    rig.assess(Plant.seenBy(turbine, whole));
    return rig;
  }

  private static MonitorRig truth() {
    String channel = Plant.truthAt(44, 90);
    MonitorRig rig =
        new MonitorRig(
            new LoadsMonitor(),
            Records.turbine(
                "{name: " + channel + "}", "spots: {name: Mid, channel: " + channel + "}", ""));
    rig.assess(FIRST);
    return rig;
  }

  @Test
  void withASlowBandItAgreesWithAGaugeThatItWasNotGiven() {
    MonitorRig truth = truth();
    for (List<String> slow : List.of(Plant.GAUGES, Plant.INCLINOMETERS, Plant.POSITIONS)) {
      MonitorRig rig = after(FIRST, List.of(Plant.ACCELEROMETERS, slow));

      assertThat(rig.number(RANGE)).isCloseTo(truth.number(RANGE), withinPercentage(5));
      assertThat(rig.number("Fatigue.Mid.PeakStress"))
          .isCloseTo(truth.number("Fatigue.Mid.PeakStress"), withinPercentage(6));
      assertThat(rig.text("Fatigue.Mid.LowerBound")).isEqualTo("false");
      assertThat(rig.number("Loads.a66_90.Trac")).isGreaterThan(0.97);
      double[] felt = FIRST.signal("a44_90").orElseThrow().samples();
      assertThat(rig.number("Fatigue.Mid.Acceleration"))
          .isCloseTo(Math.sqrt(StatUtils.variance(felt)), withinPercentage(10));
    }
  }

  @Test
  void accelerometersAloneGiveALowerBoundAndSaySo() {
    MonitorRig rig = after(FIRST, List.of(Plant.ACCELEROMETERS));

    assertThat(rig.number(RANGE)).isStrictlyBetween(0.0, truth().number(RANGE));
    assertThat(rig.text("Fatigue.Mid.LowerBound")).isEqualTo("true");
    assertThat(rig.text("Fatigue.Mid.Reason")).contains("lower bound");
  }

  @Test
  void withholdingFindsASensorThatWasMountedTheWrongWayRound() {
    MonitorRig rig =
        after(PLANT.whole(0, "a44_90:polarity"), List.of(Plant.ACCELEROMETERS, Plant.GAUGES));

    assertThat(rig.number("Loads.a44_90.Error")).isGreaterThan(150);
    assertThat(rig.text("Loads.Reason")).contains("miss a44_90", "check its height");
  }

  @Test
  void noiseInACalmIsNoFault() {
    Recording calm =
        new Plant(
                "seconds: 100, noise: 0.05, weather: {windSpeed: 1}, tower: {elements: 12}", 350e3)
            .whole(0);
    MonitorRig rig = after(calm, List.of(Plant.ACCELEROMETERS));

    assertThat(rig.number("Loads.a44_90.Error")).isGreaterThan(50);
    assertThat(rig.text("Loads.Reason")).startsWith("Every spot was counted.");
  }

  @Test
  void sharedTuningIsUsedAndKeptWhileItsMonitorIsAway() {
    Turbine turbine = Plant.described(List.of(Plant.POSITIONS), SPOT);
    Data stiffer = Data.EMPTY.with("S1", 1.2).with("Foundation", 1.2);
    MonitorRig rig =
        new MonitorRig(new LoadsMonitor(), turbine)
            .given(
                "localization", Data.EMPTY.with("stiffnesses", stiffer).with("masses", Data.EMPTY));
    rig.assess(Plant.seenBy(turbine, FIRST));
    String moment = "Fatigue.Mid.PeakMoment";

    assertThat(rig.number(moment) / after(FIRST, List.of(Plant.POSITIONS)).number(moment))
        .isCloseTo(1.2, within(0.01));
    assertThat(
            Records.number(
                Records.reconfigured(rig, turbine, Plant.seenBy(turbine, FIRST)), moment))
        .isEqualTo(rig.number(moment));
  }

  @Test
  void failedGaugeIsLeftOutAndItsTimeFilledIn() {
    Turbine turbine =
        Plant.described(
            List.of(Plant.ACCELEROMETERS, Plant.GAUGES),
            "[{name: Foot, channel: g6_90}, " + SPOT + "]");
    Chain chain = Chain.screened(turbine);
    for (int index = 0; index < 6; index++) {
      chain.assess(Plant.seenBy(turbine, PLANT.whole(index)));
    }
    MonitorRig rig = chain.loads();
    double damage = rig.number("Fatigue.Foot.Damage");
    double filled = rig.number("Fatigue.Foot.FilledDamage");
    chain.assess(Plant.seenBy(turbine, PLANT.whole(6, "g6_90:spikes:50")));

    assertThat(rig.number("Fatigue.Foot.Damage")).isEqualTo(damage);
    assertThat(rig.number("Fatigue.Foot.FilledDamage")).isGreaterThan(filled);
    assertThat(rig.status("Fatigue.Foot.Status")).isEqualTo(Status.UNKNOWN);
    assertThat(rig.text("Loads.Reason")).contains("g6_90 is left out");
    assertThat(rig.number("Fatigue.Mid.PeakStress")).isLessThan(70);
    assertThat(rig.text("Fatigue.Mid.LowerBound")).isEqualTo("true");
  }

  @Test
  void demoShowsLoadsAndLifeFromItsFirstRecording() {
    TurbineFile demo =
        TurbineFile.read(Path.of(System.getProperty("windhover.root"), "config/demo/turbine.yaml"));
    MonitorRig rig = new MonitorRig(new LoadsMonitor(), demo);
    Result result = rig.assess(Simulation.of(demo).recordings(0).get(0));

    assertThat(rig.number("Fatigue.Door.RemainingLife")).isBetween(10.0, 1000.0);
    assertThat(rig.number("Fatigue.Flange.WorstAzimuth")).isBetween(45.0, 75.0);
    assertThat(result.plots())
        .extracting(Plot::name)
        .contains("Fatigue.Flange.Around", "Fatigue.Foot.Wind", "Loads.Withheld");
  }
}
