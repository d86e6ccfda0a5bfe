package io.windhover.monitor.modes;

import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.RecordingFiles;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/** The public recordings, read as the appliance reads them, and what is known of their modes. */
final class PublicData {
  static final double[] WEIMAR = {1.229, 1.436, 2.100, 4.017, 4.769, 6.683, 7.616, 9.664};
  static final double[] KOMA_MODEL = {0.1812, 0.5289, 0.8338, 1.0711, 1.2217};

  /**
   * Where the shear frame's modes lie in its recording. They are up to 3.2 % below those of its
   * model, just as Newmark's average-acceleration rule at the file's 12 Hz would lengthen them.
   */
  static final double[] KOMA_RECORDED =
      Arrays.stream(KOMA_MODEL).map(f -> Math.atan(Math.PI * f / 12) * 12 / Math.PI).toArray();

  /** The tower's blade-passing frequency in Hz. */
  static final double BLADE_PASSING = 0.803;

  private PublicData() {}

  static Recording tower() {
    return read("wt-tower-acceleration/good_tdms_1.tdms", "");
  }

  static Recording weimar() {
    return read("weimar-frame-oma/setup1.csv", ", rate: 256");
  }

  static Recording koma() {
    return read("koma-shear-frame/response.csv", ", rate: 12");
  }

  /** The model's shapes, as [mode][storey]. */
  static double[][] komaShapes() throws IOException {
    List<String> rows = Files.readAllLines(SharedData.path("koma-shear-frame/shapes.csv"));
    double[][] shapes = new double[KOMA_MODEL.length][];
    Arrays.setAll(
        shapes,
        mode ->
            rows.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[mode]))
                .toArray());
    return shapes;
  }

  private static Recording read(String file, String rate) {
    Turbine turbine = Turbines.of("measurements: {tower: {kind: structure" + rate + "}}");
    try {
      return new RecordingFiles(turbine)
          .read(SharedData.path(file), turbine.measurements().get(0), Instant.EPOCH);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
