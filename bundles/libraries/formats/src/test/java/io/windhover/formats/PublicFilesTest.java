package io.windhover.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts and sums are NumPy's, from the files' own text or bytes. */
class PublicFilesTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          formats/lvm/short.lvm | 2 | Excitation (Trigger) [Newtons] | 25600 | 10 | 2013-02-19T09:51:40.727189064Z | 19.055846
          formats/lvm/long_single_header_multi_ch.lvm | 3 | F [g] | 1024 | 16384 | 2013-08-30T09:18:17.725441Z | 9445.29245719
          formats/toa5/TestLogger_Daily_1.dat | 4 | BattV_Min [Volts] | 1.157407e-5 | 2 | 2021-06-19T00:00:00Z | 201.88
          formats/toa5/TestLogger_Hourly_1.dat | 5 | BattV [Volts] | 2.777778e-4 | 3 | 2021-06-18T21:00:00Z | 450.37
          formats/toa5/campbell_scientific_demo_data1.csv | 30 | LoggerID [] | 1.666667e-3 | 188 | 2016-01-09T15:30:00Z | 1638970.192
          ims/test2_mean_abs_trend.csv | 4 | Bearing 1 [] | 1.666667e-3 | 984 | 2004-02-12T10:32:39Z | 283.997264954
          scada/res_homer_july2023.csv | 13 | ActivePowerMean [] | 0 | 8928 | 2023-07-01T00:00:00Z | 17312100.4903
          formats/uff/Sample_UFF58_ascii.uff | 1 | Mic 01.0Scalar [Pa] | 65536 | 79292 | 2016-04-18T13:49:58Z | 845.534148804
          formats/uff/Sample_UFF58b_bin.uff | 1 | Mic 01.0Scalar [Pa] | 65536 | 79292 | 2016-04-18T13:49:58Z | 845.534157432
          formats/uff/binary8byte.uff | 1 | sine 5 Hz 1 [g] | 100 | 250 | | 157.843851357
          formats/uff/time-history-not-all-columns-filled.uff | 1 | 1x : m/s² [m/s²] | 20000 | 13 | 2020-04-30T19:12:52Z | 47.70823
          ims/test1/2003.10.22.12.06.24 | 8 | ch1 [] | 0 | 20480 | | 16837.957
          ims/test2/2004.02.12.10.32.39 | 4 | ch1 [] | 0 | 20480 | | 5252.572
          ims/test2/2004.02.12.10.42.39 | 4 | ch1 [] | 0 | 20480 | | 5365.426
          ims/test2/2004.02.19.06.22.39 | 4 | ch1 [] | 0 | 20480 | | 89.094
          ims/test3/2004.04.18.02.42.55 | 4 | ch1 [] | 0 | 20480 | | 185.637
          femto-pronostia/Bearing1_1/acc_02803.csv | 6 | ch1 [] | 25600 | 2560 | | 296276526.915
          gearbox-broken-tooth/h30hz30.csv.gz | 4 | a1 [] | 0 | 106240 | | 1475624.71952
          """)
  void reads(
      String name, int channels, String heading, double rate, int samples, Instant time, double sum)
      throws IOException {
    SampleFile file = SampleFile.read(SharedData.path(name), FileSettings.NONE);

    Column first = file.columns().get(0);
    assertThat(file.columns()).hasSize(channels);
    assertThat(first.name() + " [" + first.unit() + "]").isEqualTo(heading);
    assertThat(first.rate().orElse(0)).isCloseTo(rate, withinPercentage(1e-4));
    assertThat(first.values()).hasSize(samples);
    assertThat(file.time()).isEqualTo(Optional.ofNullable(time));
    assertThat(
            file.columns().stream()
                .flatMapToDouble(column -> DoubleStream.of(column.values()))
                .filter(Double::isFinite)
                .map(Math::abs)
                .sum())
        .isCloseTo(sum, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "sample_dataset58_psd.uff, power spectral density",
    "non_ascii_header.uff, frequency response function"
  })
  void refusesSpectraAsSuch(String name, String kind) {
    Path file = SharedData.path("formats/uff/" + name);
    assertThatThrownBy(() -> SampleFile.read(file, FileSettings.NONE))
        .hasMessageContainingAll("a spectrum", kind, "no time series");
  }

  @Test
  void takesTheClockOfEveryFemtoRecordForItsRate() throws IOException {
    Turbine turbine = Turbines.tower();
    try (Stream<Path> files = Files.list(SharedData.path("femto-pronostia/Bearing1_1"))) {
      List<Path> all = files.toList();
      assertThat(all).hasSize(114);
      for (Path file : all) {
        Recording recording =
            new RecordingFiles(turbine).read(file, turbine.measurements().get(0), Instant.EPOCH);
        assertThat(recording.rate()).isEqualTo(25_600);
        assertThat(recording.length()).isEqualTo(2560);
        assertThat(recording.signals()).extracting(Signal::name).containsExactly("ch5", "ch6");
      }
    }
  }

  @Test
  void takesOneTurbineFromTheScadaExport() throws IOException {
    Path scada = SharedData.path("scada/res_homer_july2023.csv");
    Turbine turbine =
        Turbines.of("{name: HMR_T02, measurements: {tower: {}}, conditions: {gearRatio: 100}}");

    assertThat(
            ConditionsTable.read(scada, turbine).during(Instant.parse("2023-07-18T14:20:00Z"), 600))
        .isEqualTo(
            Conditions.NONE
                .with(Condition.POWER, 10)
                .with(Condition.WIND_SPEED, 3)
                .with(Condition.YAW, 160)
                .with(Condition.PITCH, 2)
                .with(Condition.ROTOR_SPEED, 10)
                .with(Condition.TEMPERATURE, 14));
    assertThatThrownBy(() -> ConditionsTable.read(scada, Turbines.tower()))
        .hasMessageContaining(
            "set conditions.turbine in turbine.yaml to one of \"HMR_T01\", \"HMR_T02\"");
  }
}
