package io.windhover.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A monitor that is away, fails or has no data holds up nobody, and never reads as OK. */
class NotKnowingTest {

  private static final Assessor ALARM =
      (input, result) -> result.set(Probe.named("a").status(), Status.ALARM, "cracked");

  @RegisterExtension final Bench bench = new Bench();

  @Test
  void beforeTheFirstRecordingTheTurbineIsUnknownAndTheApplianceWell() throws IOException {
    bench.start(Probe.named("a"));

    assertThat(bench.reading("a.Seen").quality()).isEqualTo(Quality.WAITING);
    assertThat(bench.text("Turbine.Status")).isEqualTo("UNKNOWN");
    assertThat(bench.text("Turbine.Reason")).isEqualTo("a: No recording has been assessed yet");
    assertThat(bench.text("Appliance.Status")).isEqualTo("OK");
  }

  @Test
  void aFailureKeepsNothingOfItsResultAndEndsWithTheNextSuccess() throws IOException {
    Assessor failsOnTwo =
        (input, result) -> {
          if (Recordings.numberOf(input.recording()) == 2) {
            throw new StackOverflowError("deep");
          }
        };
    bench.start(Probe.named("a").andThen(failsOnTwo), Probe.named("b", "a"));
    bench.submit(1, 2);

    bench.awaitValue("b.Seen", "1 2?");
    assertThat(bench.reading("a.Seen").quality()).isEqualTo(Quality.OUT_OF_SERVICE);
    assertThat(bench.text("Turbine.Status")).isEqualTo("UNKNOWN");
    assertThat(bench.text("Appliance.Status")).isEqualTo("WARNING");
    assertThat(bench.text("a.Reason")).contains("failed on 2.csv", "deep");

    bench.start(Probe.named("a"), Probe.named("b", "a"));
    assertThat(bench.text("a.Status")).isEqualTo("UNKNOWN");

    bench.submit(3);
    bench.awaitValue("a.Seen", "1 3");
    assertThat(bench.text("Appliance.Status")).isEqualTo("OK");
  }

  @Test
  void followersGoOnWithoutOneThatIsAway() throws IOException {
    bench.patience = new Patience(Duration.ofMillis(50), Duration.ofMinutes(10));
    bench.start(Probe.named("b", "absent"));
    bench.submit(1, 2);

    bench.awaitValue("b.Seen", "1? 2?");
    assertThat(bench.text("Appliance.Reason")).contains("absent is not running");
    assertThat(bench.engine.backlog()).isZero();
  }

  @Test
  void aStoppedMonitorTurnsUnknownButItsAlarmStands() throws IOException {
    Probe alarming = Probe.named("a").andThen(ALARM);
    Probe content = Probe.named("b");
    bench.start(alarming, content);
    bench.submit(1);
    bench.awaitValue("Appliance.Recordings", 1L);

    bench.engine.remove(alarming);
    bench.engine.remove(content);

    assertThat(bench.text("b.Status")).isEqualTo("UNKNOWN");
    assertThat(bench.text("b.Reason")).isEqualTo("The monitor b is stopped");
    assertThat(bench.reading("a.Status").quality()).isEqualTo(Quality.OUT_OF_SERVICE);
    assertThat(bench.text("Turbine.Status")).isEqualTo("ALARM");
    assertThat(bench.text("Turbine.Reason")).isEqualTo("a: cracked");
  }

  @Test
  void aSilentMeasurementTurnsStale() throws IOException {
    bench.start(Probe.named("a"));
    bench.submit(1);
    bench.awaitValue("Turbine.Status", Status.OK);

    bench.wall = bench.wall.plus(Duration.ofHours(23));
    bench.start(Probe.named("a"));
    assertThat(bench.reading("a.Seen").quality()).isEqualTo(Quality.GOOD);

    bench.wall = bench.wall.plus(Duration.ofHours(2));
    bench.start(Probe.named("a"));
    assertThat(bench.reading("a.Seen").quality()).isEqualTo(Quality.STALE);
    assertThat(bench.text("Turbine.Status")).isEqualTo("UNKNOWN");
    assertThat(bench.text("Appliance.Reason")).contains("No recording of tower has arrived since");
  }

  @Test
  void stateFromANewerMonitorIsLeftUntouched() throws IOException {
    bench.start(Probe.named("a").atVersion(2));
    bench.submit(1);
    bench.awaitValue("a.Seen", "1");

    bench.start(Probe.named("a"));
    bench.submit(2);
    assertThat(bench.text("Appliance.Reason")).contains("state has version 2");

    Tag version = Tag.count("a.Version", "");
    bench.add(
        Probe.named("a")
            .atVersion(3)
            .andThen((input, result) -> result.set(version, input.stateVersion())));
    bench.awaitValue("a.Seen", "1 2");
    assertThat(bench.text("a.Version")).isEqualTo("2");
  }

  @Test
  void aMonitorWhoseStateCannotBeLoadedIsLeftForLater() throws IOException {
    bench.start(Probe.named("a"));
    bench.failing.add("state");
    Probe late = Probe.named("late");

    assertThat(bench.engine.add(List.of(late))).containsExactly(late);

    assertThat(bench.text("Appliance.Reason")).contains("late cannot load its state");
    bench.submit(1);
    bench.awaitValue("a.Seen", "1");
  }

  @Test
  void aMeasurementThatBecomesTheFirstTakesOverThePlainTags() throws IOException {
    Monitor prefixed =
        new Monitor() {
          @Override
          public String name() {
            return "prefixed";
          }

          @Override
          public Plan plan(Turbine turbine, Measurement measurement) {
            String prefix = measurement.tagPrefix("P");
            Tag added = Tag.text(prefix + ".Added", "");
            Tag planned = Tag.text(prefix + ".Planned", "");
            return Plan.run(
                List.of(planned), (input, result) -> result.set(planned, "").set(added, ""));
          }
        };
    bench.start(prefixed);
    bench.submit(1);
    bench.awaitValue("Appliance.Recordings", 1L);

    bench.turbine = Turbines.of("measurements: {mast: {}, tower: {}}");
    bench.start(prefixed);

    assertThat(bench.tags()).contains("P.Planned", "P.tower.Planned").doesNotContain("P.Added");
  }

  @Test
  void monitorsThatFollowEachOtherAreRefused() throws IOException {
    bench.start(Probe.named("a", "b"), Probe.named("b", "a"));

    assertThat(bench.text("Appliance.Reason")).contains("b cannot start: it follows a monitor");
  }

  @Test
  void noMonitorOverwritesAnothersTag() throws IOException {
    bench.start(Probe.named("a"), Probe.named("thief", "a").andThen(ALARM));
    bench.submit(1);

    bench.awaitValue("Appliance.Recordings", 1L);
    assertThat(bench.text("a.Status")).isEqualTo("OK");
    assertThat(bench.text("Appliance.Reason")).contains("a.Status belongs to the monitor a");
  }

  @Test
  void theTagsAndAlarmsOfARemovedMeasurementEnd() throws IOException {
    bench.start(Probe.named("a").andThen(ALARM));
    bench.submit(1);
    bench.awaitValue("Turbine.Status", Status.ALARM);

    bench.turbine = Turbines.of("measurements: {mast: {}}");
    bench.start();

    assertThat(bench.tags()).doesNotContain("a.Status");
    assertThat(bench.engine.open()).singleElement().matches(alarm -> !alarm.isActive());
  }

  @Test
  void anAcknowledgementOutlastsARestart() throws IOException {
    bench.start(Probe.named("a").andThen(ALARM));
    bench.submit(1);
    bench.awaitValue("Turbine.Status", Status.ALARM);
    long id = bench.engine.open().get(0).id();

    List<Alarm> heard = new ArrayList<>();
    bench.engine.subscribe(heard::add);

    assertThat(bench.engine.acknowledge(id, "operator", "boat ordered")).isTrue();
    assertThat(heard).isEqualTo(bench.engine.open());
    bench.start();

    assertThat(bench.engine.open().get(0).acknowledgement().comment()).isEqualTo("boat ordered");
    assertThat(bench.engine.acknowledge(id, "operator", "again")).isFalse();
  }
}
