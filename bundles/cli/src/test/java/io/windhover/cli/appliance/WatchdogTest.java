package io.windhover.cli.appliance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchdogTest {

  private final List<String> heard = new ArrayList<>();
  private Watchdog.Heartbeat heartbeat =
      () -> {
        throw new IOException("no reply");
      };
  private final Watchdog watchdog =
      new Watchdog(() -> heartbeat.read(), Duration.ofSeconds(30), heard::add);

  private void lookAt(long... counts) {
    for (long count : counts) {
      heartbeat = () -> count;
      assertThat(watchdog.look()).isTrue();
    }
  }

  private Duration timeUntilItGivesUp() {
    Duration waited = Duration.ZERO;
    do {
      waited = waited.plus(watchdog.pause());
    } while (watchdog.look() && waited.toHours() < 1);
    return waited;
  }

  @Test
  void vouchesOnlyWhileTheHeartbeatAdvances() {
    lookAt(0, 0);
    assertThat(heard).isEmpty();
    lookAt(1, 31, 31, 31);
    assertThat(heard).containsExactly("READY=1", "WATCHDOG=1");
    lookAt(2);
    assertThat(heard).containsExactly("READY=1", "WATCHDOG=1", "WATCHDOG=1");
  }

  @Test
  void givesUpAnApplianceThatAnswersButStandsStill() {
    lookAt(0, 1, 1, 1, 2);
    assertThat(timeUntilItGivesUp()).isEqualTo(Watchdog.PATIENCE);
  }

  @Test
  void waitsLongerForOneThatHasYetToStart() {
    assertThat(timeUntilItGivesUp()).isEqualTo(Watchdog.PATIENCE_AT_START);
    assertThat(heard).isEmpty();
  }

  @Test
  void bearsALackOfMemoryThatPassesButNotOneThatLasts() {
    Watchdog.Heartbeat starved =
        () -> {
          throw new OutOfMemoryError();
        };
    lookAt(0, 1);
    heartbeat = starved;
    assertThat(watchdog.look()).isTrue();
    lookAt(61);
    heartbeat = starved;
    assertThat(timeUntilItGivesUp()).isEqualTo(Watchdog.PATIENCE);
    assertThat(heard).containsExactly("READY=1", "WATCHDOG=1");
  }

  @ParameterizedTest
  @CsvSource({"8000000, 2", "120000000, 30", "3600000000, 30", ", 30", "0, 30", "soon, 30"})
  void looksFourTimesWithinTheTimeoutOfSystemd(String microseconds, int seconds) {
    assertThat(Supervision.pause(microseconds)).hasSeconds(seconds);
  }

  @Test
  void onlyAFailureOfTheJvmEndsTheProcess() {
    assertThat(Supervision.isFatal(new OutOfMemoryError())).isTrue();
    assertThat(Supervision.isFatal(new StackOverflowError())).isFalse();
    assertThat(Supervision.isFatal(new IllegalStateException())).isFalse();
  }
}
