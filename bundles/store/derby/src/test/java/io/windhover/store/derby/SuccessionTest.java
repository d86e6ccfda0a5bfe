package io.windhover.store.derby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.Engine;
import io.windhover.engine.Patience;
import io.windhover.engine.journal.FileJournal;
import io.windhover.engine.tags.TagBoard;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engine on the real store, while one release of a monitor takes over from another. */
class SuccessionTest {

  /** Few enough bytes to push old recordings out of the journal. */
  private static final long QUOTA = 3000;

  /** Adds its step to a sum for each recording. A step of 0 throws. */
  private record Adder(String name, int stateVersion, long step) implements Monitor {
    @Override
    public Plan plan(Turbine turbine, Measurement measurement) {
      Tag sum = Tag.count(name + ".Sum", "");
      return Plan.run(
          List.of(sum),
          (input, result) -> {
            if (step == 0) {
              throw new IllegalStateException("a bug");
            }
            long next = step + (input.state().isEmpty() ? 0 : input.state().count("sum"));
            result.set(sum, next).save(Data.EMPTY.with("sum", next));
          });
    }
  }

  @TempDir static Path data;
  private static DerbyStore store;
  private static Engine engine;
  private static TagBoard board;
  private static FileJournal journal;
  private static int submitted;

  @BeforeAll
  static void start() throws IOException {
    store = new DerbyStore(new FakeAppliance(Turbines.tower(), data));
    journal = new FileJournal(data, QUOTA);
    Clock clock = Clock.systemUTC();
    board = new TagBoard(clock);
    engine = new Engine(Turbines.tower(), journal, store, board, Patience.APPLIANCE, clock);
  }

  @AfterAll
  static void stop() {
    engine.close();
    store.close();
  }

  @Test
  void aRollbackReturnsToItsOwnStateAndPublishesOnlyHowThingsStandNow() throws Exception {
    long start = begin("back");
    install(new Adder("back", 2, 100), "2");
    feed(3);
    assertThat(sum("back")).isEqualTo(start + 300);

    install(new Adder("back", 1, 1), "1");

    assertThat(sum("back")).isEqualTo(start + 3);
    feed(1);
    assertThat(store.history("back.Sum", Instant.EPOCH, Instant.MAX, 0, 1000))
        .extracting(Reading::value)
        .endsWith(start, start + 100, start + 200, start + 3, start + 4);
  }

  @Test
  void recordingsThatABadReleaseFailedOnAreNotLost() throws Exception {
    long start = begin("bad");
    install(new Adder("bad", 1, 0), "2");
    feed(2);
    assertThat(engine.examiner().failure("bad"))
        .hasValueSatisfying(why -> assertThat(why).contains("a bug"));

    install(new Adder("bad", 1, 1), "1");

    assertThat(engine.examiner().failure("bad")).isEmpty();
    assertThat(sum("bad")).isEqualTo(start + 2);
  }

  @Test
  void aLateRollbackKeepsThePresentStateIfItCanReadIt() throws Exception {
    long start = begin("late");
    install(new Adder("late", 1, 100), "2");
    int before = submitted;
    while (journal.after(0) <= before + 1) {
      feed(1);
    }

    install(new Adder("late", 1, 1), "1");
    feed(1);

    assertThat(sum("late")).isEqualTo(start + 100L * (submitted - before - 1) + 1);
  }

  @Test
  void stateThatAnOldReleaseCannotReadWaitsForTheNewOnesReturn() throws Exception {
    long start = begin("aside");
    install(new Adder("aside", 2, 100), "2");
    int before = submitted;
    while (journal.after(0) <= before + 1) {
      feed(1);
    }

    install(new Adder("aside", 1, 1), "1");
    assertThat(sum("aside")).isLessThan(start + 100);
    feed(1);
    install(new Adder("aside", 2, 100), "2");

    assertThat(sum("aside")).isEqualTo(start + 100L * (submitted - before));
  }

  @Test
  void theBundleNamesItsSchemaSoThatNoLiveUpgradeChangesIt() throws IOException {
    assertThat(Files.readString(Path.of("pom.xml")))
        .contains("<Windhover-Format>" + Schema.migrations().size() + "<");
  }

  @Test
  void aRehearsalTellsAndChangesNothing() throws Exception {
    long start = begin("tried");

    engine.examiner().rehearse(new Adder("tried", 2, 100));
    assertThatIOException()
        .isThrownBy(() -> engine.examiner().rehearse(new Adder("tried", 1, 0)))
        .withMessageContaining("a bug");
    assertThatIOException()
        .isThrownBy(() -> engine.examiner().rehearse(new Adder("tried", 0, 1)))
        .withMessageContaining("its state has version 1");

    feed(1);
    assertThat(sum("tried")).isEqualTo(start + 1);
  }

  @Test
  void aMonitorThatIsTakenOutLosesItsTagsAndKeepsItsState() throws Exception {
    Monitor monitor = new Adder("gone", 1, 1);
    install(monitor, "1");
    feed(1);
    long start = sum("gone");

    engine.remove(monitor);
    engine.examiner().keepOnly(Set.of());
    feed(1);
    assertThat(board.readings()).noneMatch(reading -> reading.tag().name().equals("gone.Sum"));

    install(monitor, "1");
    assertThat(sum("gone")).isEqualTo(start + 1);
  }

  /** Runs the first release for a while, and gives its sum. */
  private static long begin(String name) throws Exception {
    install(new Adder(name, 1, 1), "1");
    feed(1);
    return sum(name);
  }

  private static void install(Monitor monitor, String release) throws InterruptedException {
    assertThat(engine.add(List.of(monitor), each -> release)).isEmpty();
    Plant.awaitIdle(engine);
  }

  private static void feed(int count) throws Exception {
    for (int left = count; left > 0; left--) {
      Signal signal = Signal.of("x", Quantity.ACCELERATION, new double[50]);
      Instant time = Instant.EPOCH.plusSeconds(600L * ++submitted);
      engine.submit(
          new Recording("tower", "test", time, 25, List.of(signal), Conditions.NONE),
          time.toString());
      Plant.awaitIdle(engine);
    }
  }

  private static long sum(String name) {
    return board.readings().stream()
        .filter(reading -> reading.tag().name().equals(name + ".Sum"))
        .map(reading -> (Long) reading.value())
        .findFirst()
        .orElseThrow();
  }
}
