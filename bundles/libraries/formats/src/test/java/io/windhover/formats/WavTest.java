package io.windhover.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.formats.source.Limits;
import io.windhover.testkit.SharedData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavTest {
  @TempDir Path folder;

  /** The sums are SciPy's, over full scale. */
  @ParameterizedTest
  @CsvSource({
    "1234 Hz -12.3 dB Ocenaudio 16-bit.wav, 48000, 1, 4800, 2.89501953125",
    "1234 Hz -12.3 dB Ocenaudio 24-bit.wav, 44100, 1, 4410, 2.65572988987",
    "test-44100Hz-2ch-32bit-float-le.wav, 44100, 2, 441, 45.68558883667",
    "test-48000Hz-2ch-64bit-float-le-wavex.wav, 48000, 2, 480, 49.76995729841"
  })
  void readsPublicFiles(String name, double rate, int channels, int length, double sum)
      throws IOException {
    List<Column> columns =
        SampleFile.read(SharedData.path("formats/wav/" + name), FileSettings.NONE).columns();
    assertThat(columns).hasSize(channels);
    assertThat(columns.get(0).rate()).hasValue(rate);
    assertThat(columns.get(0).values()).hasSize(length);
    assertThat(columns.stream().flatMapToDouble(column -> Arrays.stream(column.values())).sum())
        .isCloseTo(sum, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"8, 00c0", "16, 00800040", "24, 000080000040", "32, 0000008000000040"})
  void givesWholeNumbersAsFractionsOfFullScale(int bits, String samples) throws IOException {
    assertThat(read(wav(1, bits, samples)).columns().get(0).values()).containsExactly(-1, 0.5);
  }

  @Test
  void writesWhatItReads() throws IOException {
    Path file = folder.resolve("out");
    WavWriter.write(file, recording(25));
    List<Column> columns = SampleFile.read(file, FileSettings.NONE).columns();
    assertThat(columns.get(0).values()).containsExactly(1e6, Double.NaN);
    assertThat(columns.get(1).values()).containsExactly(-0.5, 9.75);
    assertThat(columns.get(1).rate()).hasValue(25);
    assertThatThrownBy(() -> WavWriter.write(file, recording(12.5)))
        .hasMessageContaining("12.5 Hz");
  }

  @Test
  void knowsEveryPrefixAndAStaleHeaderAsTruncated() {
    byte[] whole = wav(1, 16, "01000200");
    for (int length = 0; length <= whole.length + 20; length++) {
      byte[] other = Arrays.copyOf(whole, length);
      if (length < whole.length || length >= whole.length + 8) {
        assertThatThrownBy(() -> read(other))
            .isInstanceOfSatisfying(
                FormatException.class, e -> assertThat(e.isTruncated()).isTrue());
      }
    }
  }

  @Test
  void refusesCompression() {
    assertThatThrownBy(() -> read(wav(7, 8, "00"))).hasMessageContaining("encoding 7");
  }

  @Test
  void refusesAClaimOverTheLimitAtOnce() {
    byte[] bytes = wav(1, 8, "00");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(40, 0xf0000000);
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("limit of " + Limits.SAMPLES);
  }

  static byte[] wav(int code, int bits, String samples) {
    byte[] data = HexFormat.of().parseHex(samples);
    ByteBuffer out = ByteBuffer.allocate(44 + data.length).order(ByteOrder.LITTLE_ENDIAN);
    out.put("RIFF".getBytes(StandardCharsets.US_ASCII)).putInt(36 + data.length);
    out.put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII))
        .putInt(16)
        .putShort((short) code)
        .putShort((short) 1);
    out.putInt(100).putInt(100 * bits / 8).putShort((short) (bits / 8)).putShort((short) bits);
    return out.put("data".getBytes(StandardCharsets.US_ASCII))
        .putInt(data.length)
        .put(data)
        .array();
  }

  private static Recording recording(double rate) {
    List<Signal> signals =
        List.of(
            Signal.of("a", Quantity.STRESS, new double[] {1e6, Double.NaN}),
            Signal.of("b", Quantity.ACCELERATION, new double[] {-0.5, 9.75}));
    return new Recording("tower", "test", Instant.EPOCH, rate, signals, Conditions.NONE);
  }

  private SampleFile read(byte[] bytes) throws IOException {
    return SampleFile.read(Files.write(folder.resolve("a.wav"), bytes), FileSettings.NONE);
  }
}
