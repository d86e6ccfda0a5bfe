package io.windhover.store.derby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.windhover.api.monitor.Data;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.store.Arrival;
import io.windhover.store.Commit;
import io.windhover.store.Job;
import io.windhover.store.OwnedReading;
import io.windhover.store.SavedState;
import io.windhover.store.StateChange;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Creating a database takes seconds, so the tests share one and keep apart by their names. */
class DerbyStoreTest {

  private static final Instant TIME = Instant.parse("2026-03-01T10:20:30.123456Z");

  @TempDir static Path data;
  private static DerbyStore store;

  @BeforeAll
  static void open() {
    store = new DerbyStore(new FakeAppliance(Turbines.tower(), data));
  }

  @AfterAll
  static void close() {
    store.close();
  }

  @Test
  void everythingCommittedIsThereAfterARestart() throws IOException {
    Job job = new Job("whole", "tower");
    Arrival arrival = arrival(1, "tower");
    List<OwnedReading> readings =
        List.of(
            owned(job, Tag.choice("W.Choice", List.of("NONE", "ICE"), "a choice"), "ICE"),
            owned(job, Tag.count("W.Count", "a count"), 1L << 50),
            owned(job, Tag.flag("W.Flag", "a flag"), false),
            owned(job, Tag.number("W.Number", "Hz", "a number"), 0.1 + 0.2),
            owned(job, Tag.status("W.Status", "a status"), Status.ALARM),
            owned(job, Tag.text("W.Text", "a text"), "'); DROP TABLE tag; -- µ"),
            owned(job, Tag.number("W.Unknown", "", "no value"), null));
    double[] x = {1, 2.5};
    List<Layer> layers =
        List.of(
            Layer.grid("map", x, new double[] {4}, new double[][] {{5, Double.NaN}}),
            Layer.points("poles", x, x),
            Layer.marks("1P", 0.25));
    Plot plot =
        new Plot(
            "W.Plot",
            "Title",
            Axis.named(List.of("a, b", "")),
            Axis.logarithmic("f", "Hz"),
            layers);
    Data state = Data.EMPTY.with("learned", new double[] {1e-320, Double.NaN});
    Data shared = Data.EMPTY.with("accepted", true);
    Alarm alarm = new Alarm(1, "W.Status", Status.ALARM, "cracked", TIME, null, null);
    StateChange change = StateChange.between(job, Data.EMPTY, new SavedState(3, TIME, state));

    store.enter(arrival, List.of());
    store.commit(new Commit("whole", 1, readings, List.of(plot), change, shared, List.of(alarm)));
    close();
    open();

    assertThat(store.knows(arrival.fingerprint())).isTrue();
    assertThat(store.cursors()).containsEntry("whole", 1L);
    assertThat(store.readings()).containsSubsequence(readings);
    assertThat(store.state(job)).contains(new SavedState(3, TIME, state));
    assertThat(store.shared("whole", 1)).contains(shared);
    assertThat(store.lastAlarms()).contains(alarm);
    assertThat(store.plot("W.Plot")).contains(plot);
    assertThat(store.plotSummaries()).contains(new Plots.Summary("W.Plot", "Title", TIME));
  }

  @Test
  void aPlotOfANewerFormatIsMissing(@TempDir Path folder) throws IOException {
    PlotFiles plots = new PlotFiles(folder);
    plots.put(new Plot("P", "", Axis.linear("", ""), Axis.linear("", ""), List.of()), TIME);
    assertThat(plots.get("P")).isPresent();
    try (RandomAccessFile file = new RandomAccessFile(folder.toFile().listFiles()[0], "rw")) {
      file.seek(Integer.BYTES);
      file.writeInt(2);
    }

    assertThat(plots.get("P")).isEmpty();
    assertThat(plots.summaries()).isEmpty();
  }

  @Test
  void aCommitThatFailsHalfWayLeavesNothing() throws IOException {
    Job job = new Job("half", "tower");
    StateChange state =
        StateChange.between(job, Data.EMPTY, new SavedState(1, TIME, Data.EMPTY.with("n", 1L)));
    OwnedReading reading = owned(job, Tag.count("Half.Count", ""), 1L);
    Alarm unstorable = new Alarm(7, "x".repeat(300), Status.ALARM, "", TIME, null, null);
    Commit commit =
        new Commit("half", 1, List.of(reading), List.of(), state, null, List.of(unstorable));

    assertThatIOException().isThrownBy(() -> store.commit(commit));

    assertThat(store.cursors()).doesNotContainKey("half");
    assertThat(store.state(job)).isEmpty();
    assertThat(store.readings()).doesNotContain(reading);
  }

  @Test
  void aRecordingCannotBeCommittedTwice() throws IOException {
    store.commit(Commit.passing("twice", 5));

    assertThatIOException()
        .isThrownBy(() -> store.commit(Commit.passing("twice", 5)))
        .withMessageContaining("cannot assess 5 again");
    assertThat(store.shared("twice", 5)).isEmpty();
  }

  @Test
  void stateChangesByItsEntries() throws IOException {
    Job job = new Job("entries", "tower");
    Data first = Data.EMPTY.with("kept", 1.0).with("changed", 1.0).with("gone", 1.0);
    SavedState second = new SavedState(2, TIME, Data.EMPTY.with("kept", 1.0).with("changed", 2.0));
    StateChange change = StateChange.between(job, first, second);

    commitState(1, StateChange.between(job, Data.EMPTY, new SavedState(1, TIME, first)));
    commitState(2, change);

    assertThat(change.changed()).containsExactly("changed");
    assertThat(store.state(job)).contains(second);
  }

  @Test
  void anInterruptedThreadIsServedAndStaysInterrupted() throws IOException {
    Thread.currentThread().interrupt();
    store.commit(Commit.passing("interrupted", 1));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(store.cursors()).containsEntry("interrupted", 1L);
  }

  @Test
  void aLongTextIsCutAndARetiredTagIsGone() throws IOException {
    OwnedReading essay = owned(new Job("essay", "tower"), Tag.text("Essay", ""), "a".repeat(9000));
    store.commit(new Commit("essay", 1, List.of(essay), List.of(), null, null, List.of()));
    assertThat(store.readings())
        .filteredOn(reading -> reading.name().equals("Essay"))
        .singleElement()
        .extracting(reading -> reading.reading().value())
        .isEqualTo("a".repeat(1999) + "…");

    store.retire(List.of("Essay"));

    assertThat(store.readings()).extracting(OwnedReading::name).doesNotContain("Essay");
  }

  @Test
  void theLedgerIsBoundedButKeepsTheLastOfEachMeasurement() throws IOException {
    Arrival rare = arrival(10, "rare");
    Arrival old = arrival(11, "often");
    Arrival recent = arrival(300_000, "often");
    store.enter(rare, List.of());
    store.enter(old, List.of());
    store.enter(recent, List.of());
    store.trim(Integer.MAX_VALUE, 0, 0);

    assertThat(store.knows(old.fingerprint())).isFalse();
    assertThat(store.lastArrivals()).contains(rare, recent).doesNotContain(old);
  }

  @Test
  void onlyTheLastAlarmOfATagIsLoaded() throws IOException {
    Alarm.Acknowledgement noted = new Alarm.Acknowledgement("operator", TIME, "boat ordered");
    Alarm past = new Alarm(20, "A.Status", Status.WARNING, "first", TIME, TIME, null);
    Alarm present = new Alarm(21, "A.Status", Status.ALARM, "second", TIME, null, noted);
    store.save(past);
    store.save(new Alarm(21, "A.Status", Status.WARNING, "second", TIME, null, null));
    store.save(present);

    assertThat(store.lastAlarms())
        .filteredOn(alarm -> alarm.tag().equals("A.Status"))
        .containsExactly(present);
  }

  @Test
  void historyIsPagedInBothDirectionsThroughEqualTimes() throws IOException {
    Job job = new Job("paged", "tower");
    Tag number = Tag.number("Paged.Number", "", "");
    Tag status = Tag.status("Paged.Status", "");
    int[] seconds = {30, 10, 20, 20, 40};
    for (int index = 0; index < seconds.length; index++) {
      Instant time = TIME.plusSeconds(seconds[index]);
      List<OwnedReading> readings =
          List.of(
              new OwnedReading(job, true, Reading.of(number, (double) index, time)),
              new OwnedReading(
                  job, true, Reading.of(status, index < 4 ? Status.OK : Status.ALARM, time)));
      store.commit(
          new Commit("paged", 400_000 + index, readings, List.of(), null, null, List.of()));
    }
    Instant twenty = TIME.plusSeconds(20);

    assertThat(store.history("Paged.Number", Instant.MIN, Instant.MAX, 0, 2))
        .extracting(Reading::value)
        .containsExactly(1.0, 2.0);
    assertThat(store.history("Paged.Number", twenty, TIME.plusSeconds(30), 1, 9))
        .extracting(Reading::value)
        .containsExactly(3.0, 0.0);
    assertThat(store.history("Paged.Number", twenty, Instant.MIN, 0, 9))
        .extracting(Reading::value)
        .containsExactly(3.0, 2.0, 1.0);
    assertThat(store.history("Paged.Status", Instant.MIN, Instant.MAX, 0, 9))
        .extracting(Reading::value)
        .containsExactly(Status.OK, Status.ALARM);
    assertThat(store.history("Absent", Instant.MIN, Instant.MAX, 0, 9)).isEmpty();
  }

  @Test
  void aRequestToLearnLastsUntilTheNextArrival() throws IOException {
    store.requestLearning("repaired");
    store.requestLearning("repaired");
    assertThat(store.isLearningRequested("repaired")).isTrue();

    store.enter(arrival(20, "repaired"), List.of());

    assertThat(store.isLearningRequested("repaired")).isFalse();
  }

  private static void commitState(long sequence, StateChange change) throws IOException {
    String monitor = change.job().monitor();
    store.commit(new Commit(monitor, sequence, List.of(), List.of(), change, null, List.of()));
  }

  private static Arrival arrival(long sequence, String measurement) {
    return new Arrival(
        sequence, "%064x".formatted(sequence), measurement, "a.csv", TIME, TIME, Instant.EPOCH);
  }

  private static OwnedReading owned(Job job, Tag tag, @Nullable Object value) {
    return new OwnedReading(job, true, Reading.of(tag, value, TIME));
  }
}
