package io.windhover.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Status;
import io.windhover.engine.replay.Assessed;
import io.windhover.engine.replay.Replay;
import io.windhover.testkit.Turbines;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ReplayTest {
  private static final int RECORDINGS = 40;

  @Test
  void everyRecordingComesBackWithoutMonitors() throws Exception {
    assertThat(replay(List.of(), false).assessed)
        .hasSize(RECORDINGS)
        .allMatch(each -> each.readings().isEmpty() && each.failures().isEmpty());
  }

  @Test
  void aMonitorThatIsAbsentOrCannotStartIsToldAndHoldsUpNoOther() throws Exception {
    List<Monitor> monitors =
        List.of(Probe.named("vain", "vain"), Probe.named("loyal", "vain", "absent"));

    assertThat(replay(monitors, false).assessed)
        .hasSize(RECORDINGS)
        .allSatisfy(
            each -> {
              assertThat(each.readings()).anyMatch(reading -> reading.value() == Status.OK);
              assertThat(each.failures())
                  .containsExactly(
                      "The monitor absent is not running",
                      "The monitor vain cannot start: it follows a monitor that follows it");
            });
  }

  private record Results(List<Assessed> assessed, List<Alarm> alarms) {}

  @Test
  void aMonitorThatRunsAheadChangesNoResult() throws Exception {
    Results oneByOne = replay(monitors(CompletableFuture.completedFuture(null)), true);
    Results overlapping = replay(monitors(new CompletableFuture<>()), false);

    assertThat(overlapping)
        .usingRecursiveComparison()
        .ignoringFields("assessed.recording")
        .isEqualTo(oneByOne);
    assertThat(overlapping.assessed).hasSize(RECORDINGS);
    assertThat(overlapping.assessed.get(2).readings())
        .anyMatch(reading -> "1 2 3".equals(reading.value()));
    assertThat(overlapping.assessed)
        .filteredOn(each -> !each.failures().isEmpty())
        .extracting(each -> Recordings.numberOf(each.recording()))
        .containsExactly(4);
    assertThat(overlapping.alarms)
        .extracting(Alarm::tag)
        .containsExactly("slow.Status", "quick.Status", "quick.Status");
  }

  /** Unless it is done already, the slow one waits until the quick one has reached the ninth. */
  private static List<Monitor> monitors(CompletableFuture<?> ahead) {
    Probe quick = Probe.named("quick");
    Probe slow = Probe.named("slow", "quick");
    return List.of(
        quick.andThen(
            (input, result) -> {
              int number = Recordings.numberOf(input.recording());
              if (number == 4) {
                throw new IllegalStateException("broken");
              } else if (number == 5 || number == 7) {
                result.set(quick.status(), Status.ALARM, "high");
              } else if (number == 9) {
                ahead.complete(null);
              }
            }),
        slow.andThen(
            (input, result) -> {
              ahead.orTimeout(1, TimeUnit.MINUTES).join();
              if (Recordings.numberOf(input.recording()) == 2) {
                result.set(slow.status(), Status.WARNING, "high");
              }
            }));
  }

  private static Results replay(List<Monitor> monitors, boolean oneByOne) throws Exception {
    try (Replay replay = new Replay(Turbines.tower(), monitors)) {
      List<Assessed> all = new ArrayList<>();
      for (int number = 1; number <= RECORDINGS; number++) {
        all.addAll(replay.submit(Recordings.numbered(number)));
        while (all.size() < number && (oneByOne || number == RECORDINGS)) {
          all.add(replay.next());
        }
      }
      assertThat(replay.isBusy()).isFalse();
      return new Results(all, replay.alarms());
    }
  }
}
