package io.windhover.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TdmsTest {
  private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
  private static final String A = "/'g'/'a'";
  private static final String B = "/'g'/'b''s'";

  @TempDir Path folder;

  @Test
  void readsTheTowerToItsPublishedSum() throws IOException {
    SampleFile file =
        SampleFile.read(
            SharedData.path("wt-tower-acceleration/good_tdms_1.tdms"), FileSettings.NONE);
    assertThat(file.time()).hasValue(Instant.parse("2020-04-09T22:00:00Z"));
    assertThat(file.columns())
        .hasSize(8)
        .allSatisfy(
            column -> {
              assertThat(column.unit()).isEqualTo("g");
              assertThat(column.rate()).hasValue(30);
              assertThat(column.values()).hasSize(18_000);
            });
    assertThat(
            file.columns().stream().flatMapToDouble(column -> Arrays.stream(column.values())).sum())
        .isCloseTo(-15.59784792, within(1e-8));
  }

  /**
   * The first two expect values that npTDMS publishes; the last file holds a sine of period 128.
   */
  @ParameterizedTest
  @CsvSource({
    "raw1.tdms, 0, First  Channel, 0.14801477, 0.2517777",
    "big_endian.tdms, 1, Phase sweep, 0.0634176, 0.5405928",
    "raw_timestamps.tdms, 0, Untitled, 0.0490677, 0.4275551"
  })
  void readsPublicFiles(String file, int index, String name, double second, double tenth)
      throws IOException {
    Column column =
        SampleFile.read(SharedData.path("formats/tdms/" + file), FileSettings.NONE)
            .columns()
            .get(index);
    assertThat(column.name()).isEqualTo(name);
    assertThat(column.values()[1]).isCloseTo(second, within(1e-7));
    assertThat(column.values()[9]).isCloseTo(tenth, within(1e-7));
  }

  /** Each segment changes the layout in another way. */
  static byte[] incremental(ByteOrder order) {
    return new TdmsBuilder(order)
        .channel(A, 2, "wf_start_time", START, "wf_increment", 0.5)
        .channel(
            B,
            1,
            "NI_Scale[0]_Scale_Type",
            "Linear",
            "NI_Scale[0]_Linear_Slope",
            2,
            "NI_Scale[0]_Linear_Y_Intercept",
            100)
        .segment(TdmsBuilder.NEW_LIST, 1, 2, -1, 3, 4, -2)
        .segment(0, 5, 6, -3)
        .channel(A, TdmsBuilder.NO_DATA)
        .segment(0, -4)
        .channel(B, 2)
        .channel(A, TdmsBuilder.AS_BEFORE, "wf_start_time", START.plusSeconds(3))
        .segment(TdmsBuilder.INTERLEAVED, 7, -5, 8, -6)
        .channel(B, 1)
        .channel(A, 1)
        .segment(TdmsBuilder.NEW_LIST, -7, 9)
        .bytes();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void followsIncrementalMetadata(boolean bigEndian) throws IOException {
    SampleFile file = read(incremental(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
    assertThat(file.time()).hasValue(START);
    assertThat(file.columns()).extracting(Column::name).containsExactly("a", "b's");
    assertThat(file.columns().get(0).rate()).hasValue(2);
    assertThat(file.columns().get(0).values()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
    assertThat(file.columns().get(1).values()).containsExactly(98, 96, 94, 92, 90, 88, 86);
  }

  @Test
  void chainsScales() throws IOException {
    TdmsBuilder tdms =
        builder()
            .channel(
                A,
                1,
                "NI_Scale[0]_Scale_Type",
                "Polynomial",
                "NI_Scale[0]_Polynomial_Coefficients_Size",
                3,
                "NI_Scale[0]_Polynomial_Coefficients[0]",
                1,
                "NI_Scale[0]_Polynomial_Coefficients[1]",
                2,
                "NI_Scale[0]_Polynomial_Coefficients[2]",
                3,
                "NI_Scale[1]_Scale_Type",
                "Linear",
                "NI_Scale[1]_Linear_Input_Source",
                0,
                "NI_Scale[1]_Linear_Slope",
                2,
                "NI_Scale[1]_Linear_Y_Intercept",
                0.5);
    assertThat(read(tdms.segment(0, 10).bytes()).columns().get(0).values()).containsExactly(642.5);
  }

  /** Each case gives how a strain of 0.001 changes the four arms, from which the output follows. */
  @ParameterizedTest
  @CsvSource({
    "10183, 1, -1, 1, -1",
    "10184, 1, -1, 0.3, -0.3",
    "10185, 1, -0.3, 1, -0.3",
    "10188, 1, -0.3, 0, 0",
    "10189, 1, -1, 0, 0",
    "10271, 1, 0, 0, 0"
  })
  void scalesStrainBridges(int kind, double fourth, double third, double second, double first)
      throws IOException {
    double change = 2 * 0.001;
    double ratio =
        (1 + third * change) / (2 + (third + fourth) * change)
            - (1 + second * change) / (2 + (first + second) * change);
    List<Object> properties = new ArrayList<>(List.of("NI_Scale[0]_Scale_Type", "Strain"));
    Map.of(
            "Configuration",
            kind,
            "Poisson_Ratio",
            0.3,
            "Gage_Resistance",
            350,
            "Lead_Wire_Resistance",
            0,
            "Gage_Factor",
            2,
            "Initial_Bridge_Voltage",
            1 - 2.5 * ratio,
            "Voltage_Excitation",
            2.5,
            "Bridge_Shunt_Calibration_Gain_Adjustment",
            1)
        .forEach((key, value) -> properties.addAll(List.of("NI_Scale[0]_Strain_" + key, value)));

    assertThat(
            read(builder().channel(A, 1, properties.toArray()).segment(0, 1).bytes())
                .columns()
                .get(0)
                .values()[0])
        .isCloseTo(0.001, within(1e-12));
  }

  @Test
  void namesChannelsByGroupWhereItMust() throws IOException {
    byte[] bytes = builder().channel(A, 1).channel("/'h'/'a'", 1).segment(0, 1, 2).bytes();
    assertThat(read(bytes).columns()).extracting(Column::name).containsExactly("g/a", "h/a");
  }

  @ParameterizedTest
  @CsvSource({
    "NI_Scale[0]_Scale_Type, Thermocouple, \"Thermocouple\" scaling is not supported",
    "wf_xunit_string, Hz, no time series"
  })
  void refusesByName(String key, String value, String message) {
    assertThatThrownBy(() -> read(builder().channel(A, 1, key, value).segment(0, 1).bytes()))
        .hasMessageContaining(message);
  }

  @Test
  void channelsOfSeveralRatesAreChosenInTurbineYaml() throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.tdms"),
            builder()
                .channel(A, 1, "wf_increment", 1)
                .channel(B, 2, "wf_increment", 0.5)
                .segment(0, 1, 2, 3)
                .bytes());
    Turbine turbine =
        Turbines.of("measurements: {all: {}, fast: {channels: [{name: b, source: 2}]}}");
    RecordingFiles files = new RecordingFiles(turbine);

    assertThat(files.read(file, turbine.measurements().get(1), START).rate()).isEqualTo(2);
    assertThatThrownBy(() -> files.read(file, turbine.measurements().get(0), START))
        .hasMessageContainingAll("at 1 Hz", "at 2 Hz");
  }

  @Test
  void neverJoinsOverAPause() {
    TdmsBuilder tdms =
        builder().channel(A, 1, "wf_start_time", START, "wf_increment", 1).segment(0, 1);
    tdms.channel(A, 1, "wf_start_time", START.plusSeconds(60)).segment(0, 2);
    assertThatThrownBy(() -> read(tdms.bytes())).hasMessageContaining("jumps after 1 samples");
  }

  @Test
  void knowsEveryPrefixOfASegmentAsTruncated() {
    byte[] whole = builder().channel(A, 2).segment(0, 1, 2).bytes();
    for (int length = 0; length < whole.length; length++) {
      byte[] prefix = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(prefix))
          .isInstanceOfSatisfying(FormatException.class, e -> assertThat(e.isTruncated()).isTrue());
    }
  }

  private static TdmsBuilder builder() {
    return new TdmsBuilder(ByteOrder.LITTLE_ENDIAN);
  }

  private SampleFile read(byte[] bytes) throws IOException {
    return SampleFile.read(Files.write(folder.resolve("a.tdms"), bytes), FileSettings.NONE);
  }
}
