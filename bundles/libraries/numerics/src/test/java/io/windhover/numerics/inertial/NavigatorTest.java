package io.windhover.numerics.inertial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NavigatorTest {

  private static final Navigator.Doubt DOUBT = new Navigator.Doubt(0.1, 0.1, 0.02, 0.1, 0.005);
  private static final Navigator.Doubt WALK = new Navigator.Doubt(0, 0.01, 1e-4, 1e-4, 1e-6);
  private static final double STEP = 0.02;

  @Test
  void followsACircleUnaided() {
    double speed = 1.2;
    double radius = 60;
    IntFunction<Navigator.Sample> whirled =
        step ->
            new Navigator.Sample(
                new Vector3(0, 0, -speed * speed * radius)
                    .minus(Attitude.aboutX(speed * STEP * step).toBody(Navigator.GRAVITY)),
                new Vector3(speed, 0, 0));
    Navigator navigator =
        new Navigator(
            new Vector3(0, 0, radius),
            new Vector3(0, -speed * radius, 0),
            Attitude.aboutX(0),
            DOUBT,
            WALK);

    for (int step = 0; step < 500; step++) {
      navigator.advance(whirled.apply(step), whirled.apply(step + 1), STEP);
    }

    Vector3 truth = new Vector3(0, -Math.sin(12), Math.cos(12)).times(radius);
    assertThat(navigator.position().minus(truth).length()).isLessThan(0.05);
  }

  @Test
  void aidStopsTheDriftOfBiasedSensorsAndKeepsTheSway() {
    IntToDoubleFunction sway = step -> 0.1 * Math.sin(2 * STEP * step);
    IntFunction<Navigator.Sample> biased =
        step ->
            new Navigator.Sample(
                new Vector3(0.05 - 4 * sway.applyAsDouble(step), 0, 9.85),
                new Vector3(0.002, -0.003, 0.001));
    Navigator navigator =
        new Navigator(Vector3.ZERO, Vector3.ZERO, Attitude.aboutX(0), DOUBT, WALK);
    double squares = 0;
    double worst = 0;

    for (int step = 1; step <= 6000; step++) {
      navigator.advance(biased.apply(step - 1), biased.apply(step), STEP);
      if (step % 10 == 0) {
        navigator.aid(new Navigator.Fix(Vector3.ZERO, 1, 0, 0));
        double miss =
            navigator.position().minus(new Vector3(sway.applyAsDouble(step), 0, 0)).length();
        squares = step > 5000 ? squares + Math.pow(navigator.position().length(), 2) : 0;
        worst = step > 5000 ? Math.max(worst, miss) : 0;
      }
    }

    assertThat(worst).isLessThan(0.06);
    assertThat(Math.sqrt(squares / 100)).isCloseTo(0.1 / Math.sqrt(2), withinPercentage(15));
  }

  @Property(tries = 50, seed = "1")
  void turnsCanBeUndone(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Supplier<Vector3> any =
        () ->
            new Vector3(
                random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    Attitude start = Attitude.of(any.get().times(5));
    Vector3 turn = any.get();
    Vector3 other = any.get();

    assertThat(start.turnTo(start.then(Attitude.of(turn))).minus(turn).length()).isLessThan(1e-9);
    assertThat(start.toBody(start.toFrame(other)).minus(other).length()).isLessThan(1e-9);
    for (Vector3 to : List.of(other, turn.times(-2))) {
      assertThat(Attitude.between(turn, to).toFrame(turn.direction()).dot(to.direction()))
          .isCloseTo(1, within(1e-9));
    }
  }
}
