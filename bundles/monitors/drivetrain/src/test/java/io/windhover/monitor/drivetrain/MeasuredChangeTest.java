package io.windhover.monitor.drivetrain;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Change without kinematics or speed, on public runs to failure and a broken tooth. */
class MeasuredChangeTest {

  private static final String STATUS = "Drivetrain.Change.Status";

  /** The statuses after each recording; prints when each first stood. */
  private static List<Status> replay(String name, Turbine turbine, Stream<Recording> recordings) {
    MonitorRig rig = Rigs.of(turbine);
    List<Status> statuses = new ArrayList<>();
    recordings.forEachOrdered(
        recording -> {
          rig.assess(recording);
          if (!statuses.contains(rig.status(STATUS))) {
            System.out.printf(
                "%s, recording %d: %s. %s%n",
                name,
                statuses.size() + 1,
                rig.status(STATUS),
                rig.text("Drivetrain.Change.Reason"));
          }
          statuses.add(rig.status(STATUS));
        });
    return statuses;
  }

  private static void assertWarnedInTime(List<Status> statuses) {
    assertThat(statuses.subList(0, statuses.size() / 3))
        .noneMatch(Status::isAlarming)
        .contains(Status.OK);
    assertThat(statuses.subList(0, statuses.size() * 4 / 5)).anyMatch(Status::isAlarming);
    assertThat(statuses.subList(statuses.size() * 9 / 10, statuses.size()))
        .allMatch(Status::isAlarming);
  }

  @Test
  void femtoWarnsLongBeforeTheEnd() throws IOException {
    Turbine turbine =
        Turbines.of(
            """
            learning: {recordings: 20}
            measurements:
              rig:
                kind: drivetrain
                rate: 25600
                channels: [{name: x, unit: g, source: 5}, {name: y, unit: g, source: 6}]
            """);
    try (Stream<Path> files = Files.list(SharedData.path("femto-pronostia/Bearing1_1"))) {
      Stream<Recording> recordings =
          files
              .sorted()
              .map(file -> Rigs.read(turbine, file, Instant.ofEpochSecond(10 * number(file))));
      assertWarnedInTime(replay("femto", turbine, recordings));
    }
  }

  /** Only the levels of this run are at hand, so they scale its first, real waveform. */
  @Test
  void imsWarnsLongBeforeTheEnd() throws IOException {
    Turbine turbine =
        Turbines.of(
            "learning: {recordings: 100}\nmeasurements: {rig: {kind: drivetrain, rate: 20480}}");
    Recording first =
        Rigs.read(turbine, SharedData.path("ims/test2/2004.02.12.10.32.39"), Instant.EPOCH);
    List<String> rows = Files.readAllLines(SharedData.path("ims/test2_mean_abs_trend.csv"));
    List<Status> statuses =
        replay(
            "ims", turbine, rows.stream().skip(1).map(row -> atLevels(first, row.split(",", -1))));
    assertWarnedInTime(statuses);
  }

  @ParameterizedTest
  @CsvSource({"30, 50, 70", "50, 70, 30"})
  void aBrokenToothShowsAtALoadThatLearningDidNotSee(int first, int second, int unseen)
      throws IOException {
    Turbine turbine =
        Turbines.of(
            "ratedPower: 100\nlearning: {recordings: 20}\nmeasurements: {rig: {kind: drivetrain}}");
    Stream<Recording> recordings =
        Stream.of(pieces("h", first), pieces("h", second), pieces("h", unseen), pieces("b", unseen))
            .flatMap(List::stream);
    List<Status> statuses = replay("broken tooth at " + unseen + " %", turbine, recordings);
    assertThat(statuses.subList(20, 30)).containsOnly(Status.OK);
    assertThat(statuses.subList(32, 40)).allMatch(Status::isAlarming);
  }

  private static long number(Path file) {
    return Long.parseLong(file.getFileName().toString().replaceAll("\\D", ""));
  }

  private static Recording atLevels(Recording first, String[] row) {
    List<Signal> signals = new ArrayList<>();
    for (Signal signal : first.signals()) {
      double level = Double.parseDouble(row[signals.size() + 1]);
      signals.add(
          Signal.of(signal.name(), signal.quantity(), 1024, at -> level * signal.sample(at)));
    }
    Instant time = Instant.parse(row[0].replace(' ', 'T') + "Z");
    return new Recording("rig", row[0], time, first.rate(), signals, Conditions.NONE);
  }

  /** Ten recordings from one file. Its rate is not stated, and does not matter. */
  private static List<Recording> pieces(String state, int load) throws IOException {
    Path file = SharedData.path("gearbox-broken-tooth/" + state + "30hz" + load + ".csv.gz");
    List<String[]> rows;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      String text = new String(in.readAllBytes(), StandardCharsets.US_ASCII);
      rows =
          text.lines()
              .skip(1)
              .filter(line -> !line.isBlank())
              .map(line -> line.split(",", -1))
              .toList();
    }
    int length = rows.size() / 10;
    List<Recording> pieces = new ArrayList<>();
    for (int piece = 0; piece < 10; piece++) {
      List<String[]> part = rows.subList(piece * length, (piece + 1) * length);
      List<Signal> signals =
          IntStream.range(0, 4)
              .mapToObj(
                  column ->
                      Signal.of(
                          "a" + (column + 1),
                          Quantity.UNSPECIFIED,
                          length,
                          at -> Double.parseDouble(part.get(at)[column])))
              .toList();
      Conditions conditions = Conditions.NONE.with(Condition.POWER, load);
      pieces.add(new Recording("rig", state + load, Instant.EPOCH, 10_000, signals, conditions));
    }
    return pieces;
  }
}
