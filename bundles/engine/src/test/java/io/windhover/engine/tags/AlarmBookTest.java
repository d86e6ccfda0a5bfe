package io.windhover.engine.tags;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.monitor.Result;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlarmBookTest {

  private static final Tag TAG = Tag.status("Structure.Status", "");

  private final AlarmBook book = new AlarmBook();
  private int recordings;

  @Test
  void oneEpisodeIsOneAlarmWhateverHappensWithinIt() {
    assess(Status.OK, Status.WARNING, Status.UNKNOWN, Status.ALARM, Status.WARNING);

    assertThat(book.open())
        .containsExactly(new Alarm(1, TAG.name(), Status.ALARM, "reason 4", time(2), null, null));
  }

  @Test
  void aRiseInSeverityNeedsANewAcknowledgement() {
    assess(Status.WARNING);
    acknowledge(1);
    assess(Status.WARNING);
    assertThat(book.open().get(0).acknowledgement()).isNotNull();

    assess(Status.ALARM);

    assertThat(book.open().get(0).acknowledgement()).isNull();
  }

  @Test
  void anAlarmStaysOpenUntilItIsBothClearedAndAcknowledged() {
    assess(Status.ALARM, Status.OK, Status.OK);
    assertThat(book.open()).extracting(Alarm::cleared).containsExactly(time(2));

    acknowledge(1);
    assertThat(book.open()).isEmpty();

    assess(Status.WARNING);
    assertThat(book.open()).extracting(Alarm::id).containsExactly(2L);
  }

  private void assess(Status... statuses) {
    for (Status status : statuses) {
      recordings++;
      Result result = new Result(time(recordings)).set(TAG, status, "reason " + recordings);
      book.apply(book.changesFor(result.readings()));
    }
  }

  private void acknowledge(long id) {
    Alarm.Acknowledgement noted = new Alarm.Acknowledgement("operator", time(recordings), "");
    book.apply(List.of(book.acknowledging(id, noted).orElseThrow()));
  }

  private static Instant time(int recording) {
    return Instant.ofEpochSecond(recording);
  }
}
