package io.windhover.monitor.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.monitor.Plan;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.settings.SettingsException;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.ConditionsTable;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperationMonitorTest {

  private static final Instant START = Instant.parse("2023-07-01T00:00:00Z");
  private static final String TIME = "Operation.MeasuredTime";
  private static final int DAY = 86_400;

  private final MonitorRig rig = rig("ratedPower: 2000");

  /** The expected figures were worked out from the same table with NumPy. */
  @ParameterizedTest
  @CsvSource({
    "HMR_T01, 1000, 2, 617.8333 18.5 97.0057 39.3879 7.4966 43.0556",
    "HMR_T02, 1300, 4, 555.0 0 100 29.5535 6.5587 36.3636"
  })
  void monthOfARealTurbine(String name, int rated, int cutIn, String figures, @TempDir Path folder)
      throws IOException {
    List<String> lines = Files.readAllLines(SharedData.path("scada/res_homer_july2023.csv"));
    List<String> rows = lines.stream().filter(line -> line.contains(name)).toList();
    Path file =
        Files.write(
            folder.resolve("conditions.csv"),
            Stream.concat(lines.stream().limit(1), rows.stream()).toList());
    ConditionsTable table =
        ConditionsTable.read(
            file,
            Turbines.of(
                """
                measurements: {tower: {}}
                conditions:
                  columns: {time: TimeStamp_StartFormat, windSpeed: WindSpeedMean, power: ActivePowerMean, yaw: YawAngleMean}
                """));
    MonitorRig real = rig("ratedPower: " + rated + ", operation: {cutIn: " + cutIn + "}");
    Map<String, Plot> plots = new TreeMap<>();
    for (int row = 0; row < rows.size(); row++) {
      Conditions conditions = table.during(START.plusSeconds(600L * row), 600);
      real.assess(recording(600L * row, 600, conditions))
          .plots()
          .forEach(plot -> plots.put(plot.name(), plot));
    }

    assertThat(
            Stream.of(
                    "MeasuredTime",
                    "Downtime",
                    "Availability",
                    "CapacityFactor",
                    "MeanWindSpeed",
                    "CaptureCoverage")
                .mapToDouble(tag -> real.number("Operation." + tag))
                .toArray())
        .containsExactly(
            Stream.of(figures.split(" ", -1)).mapToDouble(Double::parseDouble).toArray(),
            within(1e-4));
    List<double[]> measured =
        rows.stream()
            .map(row -> row.split(",", -1))
            .filter(cells -> !cells[2].isEmpty())
            .map(
                cells ->
                    IntStream.of(4, 2, 6)
                        .mapToDouble(at -> Double.parseDouble(cells[at]))
                        .toArray())
            .toList();
    assertCurve(Objects.requireNonNull(plots.get("Operation.PowerCurve")), measured, cutIn);
    assertMatrix(Objects.requireNonNull(plots.get("Operation.CaptureMatrix")), measured);
  }

  /** Each row has wind, power and yaw. */
  private static void assertCurve(Plot plot, List<double[]> rows, int cutIn) {
    double[] means =
        rows.stream()
            .filter(row -> row[1] > 0 || row[0] <= cutIn)
            .collect(
                Collectors.groupingBy(
                    row -> Math.floor(2 * row[0] + 0.5),
                    TreeMap::new,
                    Collectors.summarizingDouble(row -> row[1])))
            .values()
            .stream()
            .filter(bin -> bin.getCount() >= 3)
            .mapToDouble(DoubleSummaryStatistics::getAverage)
            .toArray();
    Layer.Series curve = (Layer.Series) plot.layers().get(2);
    assertThat(curve.y().stream().mapToDouble(Double::doubleValue).toArray())
        .hasSizeGreaterThan(25)
        .containsExactly(means, within(1e-6));
  }

  private static void assertMatrix(Plot plot, List<double[]> rows) {
    Layer.Grid grid = (Layer.Grid) plot.layers().get(0);
    double[][] hours = new double[12][grid.x().size()];
    rows.forEach(row -> hours[(int) ((row[2] + 15) % 360 / 30)][(int) (row[0] + 0.5)] += 1 / 6.0);
    for (int sector = 0; sector < 12; sector++) {
      assertThat(grid.values().get(sector).stream().mapToDouble(Double::doubleValue).toArray())
          .containsExactly(hours[sector], within(1e-9));
    }
  }

  @Property(tries = 100, seed = "1")
  void eachSecondCountsOnceInAnyOrder(
      @ForAll @Size(max = 40) List<@IntRange(max = 20_000) Integer> starts) {
    MonitorRig own = rig("operation: {}");
    BitSet seconds = new BitSet();
    for (int start : starts) {
      own.assess(recording(start, 600, conditions(8, 900)));
      seconds.set(start, start + 600);
      assertThat(3600 * own.number(TIME)).isCloseTo(seconds.cardinality(), within(1e-6));
    }
  }

  @Test
  void gapsAreNoTimeAndNeitherAStrayDateNorAReplayDoesHarm() {
    rig.assess(recording(4000L * DAY, 600, conditions(8, 900)));
    for (int pass = 0; pass < 2; pass++) {
      IntStream.range(0, 119)
          .forEach(hour -> rig.assess(recording(3600L * hour, 600, conditions(8, 900))));
      rig.restart();
      rig.relearn();
    }
    assertThat(rig.number(TIME)).isEqualTo(20);
    assertThat(rig.state().numbers("counted")).hasSize(128);
  }

  @Test
  void onlyIdlenessInUsableWindIsDowntimeAndItStaysOutOfTheCurve() {
    double[][] rows = {
      {2, -5},
      {27, -5},
      {8, -5},
      {8, 0},
      {8, 800},
      {8, 900},
      {8, 1000},
      {8.5, 1100},
      {8.5, 1100},
      {8.5, 1100}
    };
    IntStream.range(0, rows.length)
        .forEach(at -> rig.assess(recording(600L * at, 600, conditions(rows[at][0], rows[at][1]))));
    assertThat(rig.number("Operation.Availability")).isCloseTo(80, within(1e-9));
    assertThat(rig.number("Operation.CapacityFactor")).isCloseTo(29.925, within(1e-9));

    rig.assess(recording(29 * DAY, 600, conditions(8.125, Double.NaN)));
    assertThat(rig.number("Operation.ExpectedPower")).isEqualTo(950);
    assertThat(rig.number("Operation.RecentAvailability")).isCloseTo(80, within(1e-9));
    rig.assess(recording(30 * DAY, 600, conditions(20, 2000)));
    assertThat(rig.number("Operation.ExpectedPower")).isNaN();
    assertThat(rig.number("Operation.RecentAvailability")).isEqualTo(100);
  }

  @Test
  void missingOrAbsurdConditionsCountAsNothingAndRaiseNoStatus() {
    rig.assess(recording(0, 600, Conditions.NONE));
    rig.assess(recording(600, 600, conditions(-9999, 100)));
    rig.assess(recording(1200, 600, conditions(9, -9999)));
    assertThat(rig.number(TIME)).isZero();
    assertThat(rig.readings().values())
        .noneMatch(reading -> reading.tag().type().holdsStatus())
        .filteredOn(reading -> reading.value() != null)
        .hasSize(1);
  }

  @Test
  void oneMeasurementIsFollowed() {
    assertThat(followed("ratedPower: 1")).containsExactly("tower");
    assertThat(followed("operation: {measurement: gears}")).containsExactly("gears");
    assertThat(followed("name: undescribed")).isEmpty();
    assertThatThrownBy(() -> followed("operation: {measurement: gear}"))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("[gears, tower, piece]");
  }

  private static List<String> followed(String keys) {
    Turbine turbine =
        Turbines.of(
            "{"
                + keys
                + ", measurements: {gears: {kind: drivetrain, files: 'g*'}, tower: {files: 't*'}, piece: {files: 'p*'}}}");
    return turbine.measurements().stream()
        .filter(each -> new OperationMonitor().plan(turbine, each) instanceof Plan.Run)
        .map(Measurement::name)
        .toList();
  }

  private static MonitorRig rig(String keys) {
    return new MonitorRig(
        new OperationMonitor(), Turbines.of("{" + keys + ", measurements: {tower: {}}}"));
  }

  private static Conditions conditions(double wind, double power) {
    return Conditions.NONE.with(Condition.WIND_SPEED, wind).with(Condition.POWER, power);
  }

  private static Recording recording(long second, int seconds, Conditions conditions) {
    Signal signal = Signal.of("a", Quantity.ACCELERATION, new double[seconds]);
    return new Recording(
        "tower", "test", START.plusSeconds(second), 1, List.of(signal), conditions);
  }
}
