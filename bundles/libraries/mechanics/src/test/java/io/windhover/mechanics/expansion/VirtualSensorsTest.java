package io.windhover.mechanics.expansion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.mechanics.BeamModel;
import io.windhover.mechanics.BendingMode;
import io.windhover.mechanics.Segment;
import io.windhover.mechanics.Taper;
import io.windhover.mechanics.Tower;
import io.windhover.mechanics.expansion.VirtualSensors.Sensor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class VirtualSensorsTest {

  private static final double HEIGHT = 80;
  private static final double STIFFNESS = 210e9 * Math.PI / 64 * (256 - Math.pow(3.94, 4));
  private static final int SAMPLES = 4000;
  private static final double RATE = 20;

  private static final Tower TUBE =
      new Tower(
          List.of(new Segment("S1", HEIGHT, new Taper(4, 4), new Taper(0.03, 0.03), 210e9, 7850)),
          200e3,
          0,
          OptionalDouble.empty());

  private static final TowerResponse RESPONSE = new TowerResponse(TUBE);

  private static VirtualSensors from(Probe.Kind kind, DoubleUnaryOperator history) {
    double[] samples =
        IntStream.range(0, SAMPLES).mapToDouble(at -> history.applyAsDouble(at / RATE)).toArray();
    return new VirtualSensors(
        RESPONSE, List.of(new Sensor(new Probe(kind, HEIGHT, 30), () -> samples)), SAMPLES, RATE);
  }

  @Test
  void steadyForceOnTheTopGivesTheTextbookMomentFromAnySlowSensor() {
    Map<Probe.Kind, Double> perNewton =
        Map.of(
            Probe.Kind.THRUST, 1.0,
            Probe.Kind.DISPLACEMENT, Math.pow(HEIGHT, 3) / 3 / STIFFNESS,
            Probe.Kind.TILT, HEIGHT * HEIGHT / 2 / STIFFNESS);
    Probe foot = new Probe(Probe.Kind.MOMENT, 20, 30);
    perNewton.forEach(
        (kind, reading) -> {
          VirtualSensors sensors = from(kind, time -> reading);
          assertThat(sensors.at(foot)[0]).as("%s", kind).isCloseTo(60, withinPercentage(2.5));
          assertThat(sensors.at(foot.towards(90))[0]).isCloseTo(30, withinPercentage(2.5));
          assertThat(sensors.coverage(foot).slow()).isGreaterThan(0.9);
          assertThat(sensors.coverage(foot.towards(120)).slow()).isLessThan(0.01);
        });
  }

  @Test
  void swayInTheFirstModeGivesTheMomentOfItsInertiaFromAnyMotionSensor() {
    BendingMode mode = BeamModel.of(TUBE, 20).modes(1).get(0);
    double omega = 2 * Math.PI * mode.frequency();
    double top = mode.displacement(HEIGHT);
    double walls =
        IntStream.range(0, 80)
            .mapToDouble(metre -> (metre + 0.5) * mode.displacement(metre + 0.5))
            .sum();
    double moment = omega * omega * (200e3 * top * HEIGHT + TUBE.mass() / HEIGHT * walls);
    Map<Probe.Kind, DoubleUnaryOperator> readings =
        Map.of(
            Probe.Kind.VELOCITY, time -> omega * top * Math.cos(omega * time),
            Probe.Kind.ACCELERATION, time -> -omega * omega * top * Math.sin(omega * time),
            Probe.Kind.SPECIFIC_FORCE,
                time ->
                    -(omega * omega * top + 9.81 * mode.slope(HEIGHT)) * Math.sin(omega * time));
    Probe foot = new Probe(Probe.Kind.MOMENT, 0, 30);
    readings.forEach(
        (kind, history) -> {
          VirtualSensors sensors = from(kind, history);
          double[] found = sensors.at(foot);
          for (int at = 1900; at < 2000; at++) {
            assertThat(found[at] / moment)
                .as("%s", kind)
                .isCloseTo(Math.sin(omega * at / RATE), within(0.02));
          }
          assertThat(sensors.coverage(foot).slow()).isZero();
        });
  }

  @Test
  void sensorWithSlowNoiseOfItsOwnIsTrustedLessAndShowsWhenWithheld() {
    BendingMode mode = BeamModel.of(TUBE, 20).modes(1).get(0);
    double omega = 2 * Math.PI * mode.frequency();
    double stray = omega * omega * mode.displacement(HEIGHT) / 4;
    List<Sensor> three = new ArrayList<>();
    for (double height : new double[] {45, 60, 80}) {
      double[] samples = new double[SAMPLES];
      Arrays.setAll(
          samples,
          at ->
              -omega * omega * mode.displacement(height) * Math.sin(omega * at / RATE)
                  + (height == 45 ? stray * Math.sin(omega / 2 * at / RATE) : 0));
      three.add(new Sensor(new Probe(Probe.Kind.ACCELERATION, height, 0), () -> samples));
    }
    VirtualSensors sensors = new VirtualSensors(RESPONSE, three, SAMPLES, RATE);

    assertThat(Math.sqrt(2 * StatUtils.variance(sensors.at(new Probe(Probe.Kind.MOMENT, 0, 0)))))
        .isCloseTo(mode.moment(0), withinPercentage(3));
    assertThat(sensors.withheld(0).error()).isGreaterThan(0.8);
    assertThat(sensors.withheld(2).error()).isLessThan(0.2);
  }

  @Test
  void modelHasTheFirstFrequencyOfBothTowersOfFast() {
    assertThat(FastRun.model(87.6).firstFrequency()).isCloseTo(0.32, withinPercentage(5));
    assertThat(FastRun.MODEL.firstFrequency()).isCloseTo(0.403, withinPercentage(2));
  }

  @Test
  void motionAtThreeHeightsGivesTheMomentsOfFastAtTheOtherGauges() throws IOException {
    FastRun run = new FastRun();
    VirtualSensors sensors = run.sensors(Probe.Kind.DISPLACEMENT, 4, 6, 9);
    for (int gauge : new int[] {1, 2, 3, 5, 7, 8}) {
      FastRun.Score score = run.score(sensors, gauge);
      assertThat(score.trac()).isGreaterThan(0.95);
      assertThat(score.error()).isBetween(-10.0, 10.0);
    }
  }
}
