package io.windhover.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.recording.Condition;
import io.windhover.api.tag.Quality;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The wall clock stamps, and decides nothing. */
class ClockTest {

  @RegisterExtension final Bench bench = new Bench();

  @Test
  void jumpsEitherWayLoseNothingAndMakeNothingStale() throws IOException {
    Instant right = bench.wall;
    bench.start(Probe.named("a"));
    bench.submit(9);
    bench.wall = Instant.EPOCH;
    bench.submit(1, 2);
    bench.wall = right;
    bench.submit(10);
    bench.wall = right.plus(Duration.ofDays(4000));

    bench.awaitValue("a.Seen", "9 1 2 10");
    assertThat(bench.reading("a.Seen").quality()).isEqualTo(Quality.GOOD);
    bench.renew(Probe.named("a"));
    assertThat(bench.reading("a.Seen").quality()).isEqualTo(Quality.GOOD);

    bench.wall = Instant.EPOCH;
    bench.pass(Duration.ofHours(25));
    assertThat(bench.reading("a.Seen").quality()).as("real silence").isEqualTo(Quality.STALE);
  }

  @Test
  void whatArrivedIn1970IsNotOldAfterARestart() throws IOException {
    Instant right = bench.wall;
    bench.wall = Instant.EPOCH;
    bench.start(Probe.named("a"));
    bench.submit(1);
    bench.awaitValue("a.Seen", "1");

    bench.wall = right;
    bench.start(Probe.named("a"));

    assertThat(bench.reading("a.Seen").quality()).isEqualTo(Quality.GOOD);
  }

  @Test
  void aLiveConditionAgesByTheSteadyClock() throws IOException {
    bench.start();
    LiveConditions live = new LiveConditions(bench.time);
    live.observe(Condition.POWER, 1, Duration.ofMinutes(1));

    bench.wall = bench.wall.plus(Duration.ofDays(1));
    assertThat(live.readings().get(0).quality()).isEqualTo(Quality.GOOD);
    bench.wall = Instant.EPOCH;
    bench.pass(Duration.ofMinutes(1));
    assertThat(live.readings().get(0).quality()).isEqualTo(Quality.STALE);
  }
}
