package io.windhover.engine;

import static io.windhover.api.recording.Condition.POWER;
import static io.windhover.api.recording.Condition.WIND_SPEED;
import static io.windhover.api.recording.Condition.YAW;
import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.turbine.Quantity;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiveConditionsTest {

  private long second;
  private final InstantSource now = () -> Instant.ofEpochSecond(second);
  private final LiveConditions live =
      new LiveConditions(Timekeeper.of(now.withZone(ZoneOffset.UTC)));

  @Test
  void aRecordingGetsTheMeanOverItsSpanWithYawAsAnAngle() {
    observe(95, WIND_SPEED, 8);
    observe(95, YAW, 350);
    observe(95, POWER, 1);
    observe(104, YAW, 10);
    observe(106, WIND_SPEED, 12);
    observe(108, WIND_SPEED, 99);

    assertThat(during(100, 8, Conditions.NONE.with(POWER, 500)))
        .isEqualTo(Conditions.NONE.with(WIND_SPEED, 9).with(YAW, 0).with(POWER, 500));
  }

  @Test
  void aValueThatIsNotRepeatedTurnsStaleAndIsNotUsed() {
    observe(0, WIND_SPEED, 8);
    second = 61;

    assertThat(live.readings()).extracting(Reading::quality).containsExactly(Quality.STALE);
    assertThat(live.readings().get(0).tag().name()).isEqualTo("Conditions.WindSpeed");
    assertThat(during(56, 10, Conditions.NONE)).isEqualTo(Conditions.NONE);
  }

  @Test
  void aValueThatStaysConstantForAnHourIsStillGoodUntilItTurnsBad() {
    for (int time = 0; time <= 3600; time += 30) {
      observe(time, WIND_SPEED, 8);
    }
    assertThat(live.readings()).extracting(Reading::quality).containsExactly(Quality.GOOD);
    assertThat(during(3000, 600, Conditions.NONE).get(WIND_SPEED)).hasValue(8);

    observe(3601, WIND_SPEED, Double.NaN);

    assertThat(live.readings()).extracting(Reading::quality).containsExactly(Quality.STALE);
    assertThat(during(3601, 10, Conditions.NONE)).isEqualTo(Conditions.NONE);
  }

  @Test
  void aClockThatIsSetBackLeavesNothingFromTheFuture() {
    observe(1000, WIND_SPEED, 20);
    observe(990, WIND_SPEED, 8);

    assertThat(during(990, 30, Conditions.NONE).get(WIND_SPEED)).hasValue(8);
  }

  private void observe(long at, Condition condition, double value) {
    second = at;
    live.observe(condition, value, Duration.ofMinutes(1));
  }

  private Conditions during(long start, int seconds, Conditions own) {
    List<Signal> signals = List.of(Signal.of("x", Quantity.UNSPECIFIED, new double[seconds]));
    return live.complete(new Recording("tower", "", Instant.ofEpochSecond(start), 1, signals, own))
        .conditions();
  }
}
