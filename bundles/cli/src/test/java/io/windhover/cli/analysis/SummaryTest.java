package io.windhover.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.monitor.Result;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SummaryTest {

  private static final Instant TIME = Instant.parse("2026-01-06T13:00:00Z");

  private final Result tags = new Result(TIME);

  private void set(String subject, Status status, String reason) {
    tags.set(Tag.status(subject + ".Status", ""), status, reason);
  }

  @Test
  void tellsWhatIsWrongSinceWhenAndWhere() {
    set("Turbine", Status.ALARM, "");
    set("Structure", Status.ALARM, "It is 1.5 times off. 6 of 10 were over.");
    tags.set(Tag.text("Structure.LocationReason", ""), "S3 has lost 20 %. S4 fits worse.");
    set("Drivetrain.Main", Status.OK, "Fine.");
    set("Rotor", Status.LEARNING, "3 of 600.");
    List<Alarm> alarms =
        List.of(
            new Alarm(1, "Structure.Status", Status.ALARM, "", TIME, null, null),
            new Alarm(2, "Drivetrain.Main.Status", Status.WARNING, "", TIME, TIME, null));

    assertThat(Summary.of("WT07", tags.readings(), alarms))
        .containsExactly(
            "WT07 needs attention.",
            "Alarm on Structure, first raised " + TIME + ": It is 1.5 times off. S3 has lost 20 %.",
            "Still learning, so not judged yet: Rotor.",
            "Raised an alarm that has ended since: Drivetrain.Main.",
            "1 check found nothing wrong in the end.");
  }

  @Test
  void neverTakesNotKnowingForHealth() {
    set("Turbine", Status.UNKNOWN, "");
    IntStream.rangeClosed(1, 6).forEach(number -> set("P" + number, Status.UNKNOWN, ""));

    assertThat(Summary.of("WT07", tags.readings(), List.of()))
        .containsExactly(
            "Nothing is found wrong with WT07, but not all could be judged.",
            "Could not be judged: P1, P2, P3, P4 and 2 more.");
  }
}
