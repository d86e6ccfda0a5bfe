package io.windhover.formats;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.source.Limits;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

class MatTest {
  private static final int HEADER = 128;

  @TempDir Path folder;

  private static Matrix matrix(int rows, int columns, IntToDoubleFunction value) {
    Matrix matrix = Mat5.newMatrix(rows, columns, MatlabType.Double);
    for (int index = 0; index < rows * columns; index++) {
      matrix.setDouble(index, value.applyAsDouble(index));
    }
    return matrix;
  }

  static MatFile rig() {
    return Mat5.newMatFile()
        .addArray(
            "bearing",
            Mat5.newStruct()
                .set("rate", Mat5.newScalar(25))
                .set("gs", matrix(16, 1, index -> -index))
                .set("sr", Mat5.newScalar(48_828))
                .set("note", Mat5.newString("outer race")))
        .addArray("runs", Mat5.newCell(1, 2).set(1, matrix(2, 16, index -> index)))
        .addArray("gains", matrix(1, 3, index -> 10));
  }

  static byte[] bytes(MatFile content, int compression, ByteOrder order) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    Mat5.newWriter(Sinks.wrap(buffer).order(order)).setDeflateLevel(compression).writeMat(content);
    byte[] bytes = Arrays.copyOf(buffer.array(), buffer.position());
    // The header's text tells the time of writing, which would differ from run to run.
    Arrays.fill(bytes, "MATLAB 5.0 MAT-file".length(), 116, (byte) ' ');
    return bytes;
  }

  private static byte[] plain(MatFile content) throws IOException {
    return bytes(content, Deflater.NO_COMPRESSION, LITTLE_ENDIAN);
  }

  private List<Column> read(byte[] bytes) throws IOException {
    return SampleFile.read(Files.write(folder.resolve("rig.mat"), bytes), FileSettings.NONE)
        .columns();
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0, true", "6, false", "6, true"})
  void readsStructsCellsAndMatrices(int compression, boolean bigEndian) throws IOException {
    List<Column> columns = read(bytes(rig(), compression, bigEndian ? BIG_ENDIAN : LITTLE_ENDIAN));

    assertThat(columns)
        .extracting(Column::name)
        .containsExactly("bearing.gs", "runs.2.1", "runs.2.2");
    assertThat(columns.get(0).values()).startsWith(0, -1, -2).hasSize(16);
    assertThat(columns.get(0).rate()).hasValue(48_828);
    assertThat(columns.get(2).values()).startsWith(1, 3, 5).hasSize(16);
    assertThat(columns.get(2).rate()).isEmpty();
  }

  @Test
  void aSourceNamesAFieldOfAStruct() throws IOException {
    Turbine turbine =
        Turbines.of("measurements: {rig: {channels: {name: ring, unit: g, source: bearing.gs}}}");
    Path file = Files.write(folder.resolve("rig.mat"), plain(rig()));
    Recording recording =
        new RecordingFiles(turbine).read(file, turbine.measurements().get(0), Instant.EPOCH);

    assertThat(recording.rate()).isEqualTo(48_828);
    assertThat(recording.signals().get(0).sample(1)).isCloseTo(-9.80665, within(1e-6));
  }

  @Test
  void aClockGivesTheRateAndIsNoChannel() throws IOException {
    MatFile even = Mat5.newMatFile().addArray("data", matrix(20, 2, index -> index));
    List<Column> columns = read(plain(even.addArray("t", matrix(1, 20, at -> 5 + at / 200.0))));
    MatFile gap = rig().addArray("Time", matrix(20, 1, at -> at < 10 ? at : at + 5));

    assertThat(columns).extracting(Column::name).containsExactly("data.1", "data.2");
    assertThat(columns.get(1).values()).startsWith(20, 21);
    assertThat(columns.get(1).rate()).hasValue(200);
    assertThatThrownBy(() -> read(plain(gap)))
        .hasMessageContaining("Time, value 11: the time jumps");
  }

  /** The sums are SciPy's. */
  @ParameterizedTest
  @CsvSource({
    "cwru/97_normal_0hp.mat, 2, X097_DE_time, 243938, 3063.424923692",
    "cwru/105_IR007_0hp.mat, 1, X105_DE_time, 121265, 1630.233235888",
    "hit-sm/IR2_1200.mat,    1, z20_4,        262144, 69.20237"
  })
  void readsPublishedBearingData(String name, int channels, String first, int samples, double sum)
      throws IOException {
    List<Column> columns = SampleFile.read(SharedData.path(name), FileSettings.NONE).columns();

    assertThat(columns).hasSize(channels);
    assertThat(columns.get(0).name()).isEqualTo(first);
    assertThat(columns.get(0).values()).hasSize(samples);
    assertThat(Arrays.stream(columns.get(0).values()).sum()).isCloseTo(sum, within(1e-8));
  }

  @Test
  void refusesOtherVersionsByName() {
    byte[] hdf5 = "MATLAB 7.3 MAT-file, Platform: GLNXA64".getBytes(StandardCharsets.US_ASCII);
    byte[] old =
        HexFormat.of().parseHex("00000000010000000100000000000000020000007800000000000000f03f");

    assertThatThrownBy(() -> read(hdf5)).hasMessageContainingAll("MAT 7.3", "save -v7");
    assertThatThrownBy(() -> read(old)).hasMessageContainingAll("MAT 4", "save -v7");
  }

  @Test
  void aFileThatIsCutShortMayStillBeGrowing() throws IOException {
    byte[] bytes = bytes(rig(), Deflater.BEST_SPEED, LITTLE_ENDIAN);

    for (int length : new int[] {100, HEADER + 3, HEADER + 30, bytes.length - 1}) {
      assertThatThrownBy(() -> read(Arrays.copyOf(bytes, length)))
          .isInstanceOfSatisfying(FormatException.class, e -> assertThat(e.isTruncated()).isTrue());
    }
  }

  @Test
  void verifiesTheChecksum() throws IOException {
    byte[] bytes = bytes(rig(), Deflater.BEST_SPEED, LITTLE_ENDIAN);
    bytes[bytes.length - 1] ^= 1;

    assertThatThrownBy(() -> read(bytes)).hasMessageContainingAll("rig.mat: byte ", "data check");
  }

  @Test
  void refusesWhatClaimsTooMuch() throws IOException {
    Array nested = Mat5.newScalar(1);
    for (int depth = 0; depth < 20; depth++) {
      nested = Mat5.newCell(1, 1).set(0, nested);
    }
    byte[] deep = plain(Mat5.newMatFile().addArray("deep", nested));
    byte[] wide = plain(Mat5.newMatFile().addArray("wide", Mat5.newCell(1, 1)));
    ByteBuffer.wrap(wide).order(LITTLE_ENDIAN).putInt(HEADER + 32, 1 << 30);
    byte[] scalar = plain(Mat5.newMatFile().addArray("x", Mat5.newScalar(1)));

    assertThatThrownBy(() -> read(deep)).hasMessageContaining("more than 16 deep");
    assertThatThrownBy(() -> read(wide)).hasMessageContaining("100000 cells and fields");
    assertThatThrownBy(() -> read(scalar)).hasMessageContaining("no vector or matrix");
    assertThatThrownBy(() -> read(claiming(1 << 30, 0))).hasMessageContaining("of that size");
    assumeTrue(Limits.SAMPLES < 500_000_000, "this heap could hold the largest variable");
    assertThatThrownBy(() -> read(claiming(-8, 5 << 20))).hasMessageContaining("for a heap of");
  }

  /** One compressed variable that is nothing but a tag with this length, and padding. */
  private static byte[] claiming(int length, int padding) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(ByteBuffer.allocate(8).order(LITTLE_ENDIAN).putInt(14).putInt(length).array());
    }
    return ByteBuffer.allocate(HEADER + 8 + packed.size() + padding)
        .order(LITTLE_ENDIAN)
        .put(plain(Mat5.newMatFile()))
        .putInt(15)
        .putInt(packed.size() + padding)
        .put(packed.toByteArray())
        .array();
  }
}
