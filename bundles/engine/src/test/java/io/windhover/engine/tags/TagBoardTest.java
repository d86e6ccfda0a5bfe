package io.windhover.engine.tags;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.monitor.Result;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Subscription;
import io.windhover.api.tag.Tag;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TagBoardTest {

  private final TagBoard board = new TagBoard(Clock.systemUTC());

  @Test
  void aSubscriberGetsEverythingAndThenOnlyChanges() {
    List<String> batches = new ArrayList<>();
    Subscription subscription = board.subscribe(batch -> batches.add(names(batch)));
    board.beat(List.of());
    board.report("Inbox", Status.OK, "watching");
    subscription.close();
    board.beat(List.of());

    assertThat(batches)
        .containsExactly(
            "Appliance.Heartbeat Appliance.Reason Appliance.Recordings Appliance.Status"
                + " Turbine.Reason Turbine.Status",
            "Appliance.Heartbeat");
  }

  @Test
  void aBridgeThatThrowsStopsNoOther() {
    List<String> batches = new ArrayList<>();
    board.subscribe(batch -> batch.get(1));
    board.subscribe(batch -> batches.add(names(batch)));

    board.beat(List.of());

    assertThat(batches).endsWith("Appliance.Heartbeat");
  }

  @Test
  void theTurbineAndTheApplianceAreSummedUpApart() {
    Result result =
        new Result(Instant.EPOCH)
            .set(Tag.status("Structure.Status", ""), Status.LEARNING, "10 of 600")
            .set(Tag.status("Vibration.tower.Status", ""), Status.OK, "calm")
            .set(Tag.health("Screening.tower.Status", ""), Status.WARNING, "n90 is flat");
    board.report("OPC UA", Status.WARNING, "port taken");

    board.show(result.readings(), 10);

    Map<String, Object> values =
        board.readings().stream().collect(Collectors.toMap(r -> r.tag().name(), Reading::value));
    assertThat(values)
        .containsEntry("Turbine.Status", Status.LEARNING)
        .containsEntry("Turbine.Reason", "Structure: 10 of 600")
        .containsEntry("Appliance.Status", Status.WARNING)
        .containsEntry("Appliance.Reason", "OPC UA: port taken | Screening.tower: n90 is flat");
  }

  @Test
  void aTagThatEndsIsToldOnceAsOutOfService() {
    Tag tag = Tag.number("Gone", "", "");
    List<Reading> heard = new ArrayList<>();
    board.show(List.of(Reading.of(tag, 1.0, Instant.EPOCH)), 1);
    board.subscribe(heard::addAll);
    heard.clear();

    board.show(List.of(), 1);
    board.show(List.of(), 1);

    assertThat(heard)
        .containsExactly(new Reading(tag, null, Instant.EPOCH, Quality.OUT_OF_SERVICE));
    assertThat(names(board.readings())).doesNotContain("Gone");
  }

  private static String names(List<Reading> batch) {
    return batch.stream().map(reading -> reading.tag().name()).collect(Collectors.joining(" "));
  }
}
