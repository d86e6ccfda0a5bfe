package io.windhover.monitor.screening;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.turbine.Turbine;
import io.windhover.formats.RecordingFiles;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuredRecordingsTest {

  @ParameterizedTest
  @CsvSource({
    "wt-tower-acceleration, 30, 1",
    "weimar-frame-oma, 256, 1",
    "koma-shear-frame/response.csv, 12, 1",
    "qugs-excerpt, 1024, 58"
  })
  void passWithAllTheirChannels(String name, int rate, int count) throws IOException {
    Turbine turbine = Turbines.of("measurements: {tower: {rate: " + rate + "}}");
    MonitorRig rig = new MonitorRig(new ScreeningMonitor(), turbine);
    List<Path> files;
    try (Stream<Path> all = Files.walk(SharedData.path(name))) {
      files = all.filter(Files::isRegularFile).toList();
    }
    assertThat(files).hasSize(count);
    for (Path file : files) {
      rig.assess(
          new RecordingFiles(turbine).read(file, turbine.measurements().get(0), Instant.EPOCH));
      assertThat(rig.text("Screening.tower.Reason"))
          .as(file.toString())
          .isEqualTo("Accepted: all channels are fit.");
    }
  }
}
