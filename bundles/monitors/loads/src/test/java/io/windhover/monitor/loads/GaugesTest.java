package io.windhover.monitor.loads;

import static io.windhover.monitor.loads.Records.samples;
import static io.windhover.monitor.loads.Records.stress;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Quantity;
import io.windhover.settings.TurbineFile;
import io.windhover.testkit.MonitorRig;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GaugesTest {

  private static final int[] AZIMUTHS = {0, 90, 180, 270};

  private static double peak(String channels, Conditions conditions, Signal... signals) {
    TurbineFile turbine =
        Records.turbine(channels, "spots: {name: Foot, channel: g}", Records.TUBE);
    MonitorRig rig = new MonitorRig(new LoadsMonitor(), turbine);
    assertThatNoException().isThrownBy(turbine::refuseUnknownKeys);
    rig.assess(Records.at(0, signals).withConditions(conditions));
    return rig.number("Fatigue.Foot.PeakStress");
  }

  private static Signal one(String name, Quantity quantity, double value) {
    return Signal.of(name, quantity, new double[] {value});
  }

  /** Gauges {@code g0} and so on at 5 m, with spots of the same names and one around the wall. */
  private static MonitorRig ring(String gauge, int... azimuths) {
    List<String> channels = new ArrayList<>();
    List<String> spots = new ArrayList<>(List.of("{name: Wall, height: 5}"));
    for (int azimuth : azimuths) {
      channels.add(
          "{name: g"
              + azimuth
              + ", unit: MPa, height: 5, azimuth: "
              + azimuth
              + ", gauge: "
              + gauge
              + "}");
      spots.add("{name: g" + azimuth + ", channel: g" + azimuth + "}");
    }
    return new MonitorRig(
        new LoadsMonitor(),
        Records.turbine(String.join(", ", channels), "spots: " + spots, Records.TUBE));
  }

  /** {@code stress} is of the azimuth in radians and of the second. */
  private static Recording around(DoubleBinaryOperator stress) {
    return Records.at(
        0,
        IntStream.of(AZIMUTHS)
            .mapToObj(
                azimuth ->
                    stress(
                        "g" + azimuth,
                        samples(600, at -> stress.applyAsDouble(Math.toRadians(azimuth), at))))
            .toArray(Signal[]::new));
  }

  /** The rotor's weight goes round in 11 minutes, on gauges whose zeros are 30 MPa off and more. */
  private static Recording untwist(double eastGain) {
    return around(
        (angle, at) ->
            30
                + angle
                + 0.5 * Math.sin(2 * at)
                - (Math.sin(angle) > 0.9 ? eastGain : 1)
                    * 8
                    * Math.cos(angle + 1 + 2 * Math.PI * at / 660));
  }

  @Test
  void everyKindOfGaugeGivesItsStress() {
    Conditions none = Conditions.NONE;
    assertThat(
            peak(
                "{name: g, unit: um/m, gauge: {modulus: 50e9, zero: 20}}",
                none,
                one("g", Quantity.STRAIN, 120e-6)))
        .isCloseTo(5, within(1e-4));
    assertThat(
            peak(
                "{name: g, unit: mV/V, gauge: {factor: 2.11, bridge: 2.6}}",
                none,
                one("g", Quantity.RATIO, 1e-4)))
        .isCloseTo(210e3 * 4e-4 / 2.11 / 2.6, within(1e-4));
    assertThat(
            peak(
                "{name: g, unit: nm, gauge: {wavelength: 1550}}",
                none,
                one("g", Quantity.DISPLACEMENT, 1550.1209e-9)))
        .isCloseTo(21, within(0.02));
    assertThat(peak("{name: g, unit: kNm, height: 5}", none, one("g", Quantity.MOMENT, 1e7)))
        .isCloseTo(10 / Records.RESISTANCE, within(1e-4));
  }

  @Test
  void warmthIsTakenOffByAThermometerAGratingOrTheConditions() {
    Signal warm = one("g", Quantity.STRAIN, 180e-6);
    String gauge = "{name: g, unit: um/m, gauge: {perKelvin: 8, thermometer: t}}, ";
    assertThat(
            peak(
                gauge + "{name: t, unit: degC}",
                Conditions.NONE,
                warm,
                one("t", Quantity.TEMPERATURE, 30)))
        .isCloseTo(21, within(1e-4));
    assertThat(
            peak(
                gauge + "{name: t, unit: nm, gauge: {wavelength: 1500, temperatureFactor: 8e-6}}",
                Conditions.NONE,
                warm,
                one("t", Quantity.DISPLACEMENT, 1500.12e-9)))
        .isCloseTo(21, within(0.02));
    String alone = "{name: g, unit: um/m, gauge: {perKelvin: 8}}";
    assertThat(peak(alone, Conditions.NONE.with(Condition.TEMPERATURE, 30), warm))
        .isCloseTo(21, within(1e-4));
    assertThat(peak(alone, Conditions.NONE, warm)).as("no guess without a temperature").isNaN();
  }

  @Test
  void sunshineIsTakenOffAlsoWithoutAnOppositeGauge() {
    MonitorRig rig = ring("{sunshine: true}", 0, 90, 180);
    rig.assess(
        around((angle, at) -> 6 * Math.cos(2 * angle) + 10 * Math.cos(angle - 1) * (at % 2)));

    assertThat(rig.number("Fatigue.g0.PeakStress")).isCloseTo(10 * Math.cos(1), within(1e-3));
    assertThat(rig.number("Fatigue.g90.PeakStress")).isCloseTo(10 * Math.sin(1), within(1e-3));
  }

  @Test
  void yawTurnGivesZerosOverhangAndSoTheThrust() {
    MonitorRig rig = ring("{}", AZIMUTHS);
    rig.assess(untwist(1));
    assertThat(rig.number("Loads.g90.Zero")).isCloseTo(30 + Math.PI / 2, within(0.05));
    assertThat(rig.number("Loads.OverhangMoment"))
        .isCloseTo(8e3 * Records.RESISTANCE, withinPercentage(1));

    double pulled = 400e3 * 75 / Records.RESISTANCE / 1e6 - 8;
    rig.assess(
        around(
                (angle, at) ->
                    30
                        + angle
                        + (pulled + Math.sin(2 * at)) * Math.cos(angle - Math.toRadians(240)))
            .withConditions(Conditions.NONE.with(Condition.YAW, 240)));
    assertThat(rig.number("Loads.Thrust")).isCloseTo(400, within(1.0));
    assertThat(rig.number("Fatigue.Wall.WorstAzimuth")).isEqualTo(60);
    assertThat(rig.number("Fatigue.Wall.PeakStress")).isCloseTo(pulled + 1, withinPercentage(1));
  }

  @Test
  void gainIsComparedFromTurnToTurnUntilRelearning() {
    MonitorRig rig = ring("{}", AZIMUTHS);
    rig.assess(untwist(1));
    rig.assess(untwist(0.7));
    assertThat(rig.number("Loads.g90.Gain")).isCloseTo(0.7, within(0.01));
    assertThat(rig.text("Loads.Reason")).contains("g90 had 0.70 times");

    rig.relearn();
    rig.assess(untwist(0.7));
    assertThat(rig.number("Loads.g90.Gain")).isCloseTo(1, within(0.01));
  }

  @Test
  void zeroThatJumpsIsToldFromALoadByTheOppositeGauge() {
    MonitorRig rig = ring("{}", AZIMUTHS);
    rig.assess(around((angle, at) -> 30 + Math.cos(angle) * Math.sin(2 * at)));
    rig.assess(around((angle, at) -> 30 + Math.cos(angle) * (90 + Math.sin(2 * at))));
    assertThat(rig.text("Loads.Reason")).startsWith("Every spot was counted.");

    rig.assess(around((angle, at) -> (angle == 0 ? 90 : 30) + Math.cos(angle) * Math.sin(2 * at)));
    assertThat(rig.text("Loads.Reason")).contains("g0 or g180 was off by +60 MPa");
  }

  @Test
  void forceIsTheThrustOnlyAtTheTop() {
    for (int height : new int[] {20, 80}) {
      MonitorRig rig =
          new MonitorRig(
              new LoadsMonitor(),
              Records.turbine(
                  "{name: force, unit: kN, height: " + height + "}",
                  "spots: {name: Foot, height: 0}",
                  Records.TUBE));
      rig.assess(Records.at(0, Signal.of("force", Quantity.FORCE, 600, at -> 5e5 + at % 2)));

      assertThat(rig.status("Fatigue.Foot.Status"))
          .isEqualTo(height == 80 ? Status.OK : Status.UNKNOWN);
    }
  }

  @Test
  void slowGustIsNoYawTurn() {
    MonitorRig rig = ring("{}", AZIMUTHS);
    rig.assess(
        around((angle, at) -> Math.cos(angle - 0.8) * (40 + 8 * Math.sin(2 * Math.PI * at / 500))));
    assertThat(rig.readings()).doesNotContainKey("Loads.g0.Zero");
  }
}
