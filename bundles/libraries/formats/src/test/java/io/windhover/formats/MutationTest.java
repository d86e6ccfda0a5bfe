package io.windhover.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files give a result or a refusal: no other exception, no hang, no large allocation. */
@Timeout(120)
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("mutations", 500);
  private static final long MAX_ALLOCATION = 16 << 20;
  private static final int[] EDGES = {
    0, 1, -1, 0x20, 0x44, 0x1269, 0xffff, 1 << 24, Integer.MAX_VALUE, Integer.MIN_VALUE
  };
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @TempDir Path folder;

  @Test
  void wav() throws IOException {
    mutate(WavTest.wav(1, 24, "000080000040".repeat(4)), 68);
  }

  @Test
  void tdms() throws IOException {
    byte[] bytes = TdmsTest.incremental(ByteOrder.LITTLE_ENDIAN);
    mutate(bytes, bytes.length);
  }

  @Test
  void daqmx() throws IOException {
    mutate(Files.readAllBytes(SharedData.path("formats/tdms/raw1.tdms")), 600);
  }

  @ParameterizedTest
  @ValueSource(ints = {Deflater.NO_COMPRESSION, Deflater.BEST_SPEED})
  void mat(int compression) throws IOException {
    byte[] bytes = MatTest.bytes(MatTest.rig(), compression, ByteOrder.LITTLE_ENDIAN);
    mutate(bytes, bytes.length);
  }

  @Test
  void csv() throws IOException {
    byte[] bytes =
        "time;\"a [g]\";yaw\n1767225600;1,5;2\n1767225601;;3e1\n1767225602;-4;5\n"
            .getBytes(StandardCharsets.UTF_8);
    mutate(bytes, bytes.length);
  }

  private void mutate(byte[] original, int span) throws IOException {
    Random random = new Random(1);
    Turbine turbine = Turbines.tower();
    Path file = folder.resolve("mutant");
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Files.write(file, mutant(original, span, random));
      long before = THREADS.getCurrentThreadAllocatedBytes();
      try {
        List<Column> columns = SampleFile.read(file).columns();
        assertThat(columns).isNotEmpty().allMatch(column -> column.values().length > 0);
        new RecordingFiles(turbine).read(file, turbine.measurements().get(0), Instant.EPOCH);
        ConditionsTable.read(file, turbine).during(Instant.EPOCH, 600);
      } catch (FormatException e) {
        assertThat(e)
            .hasMessageStartingWith(file.toString())
            .message()
            .doesNotContain("what is free");
        refused++;
      }
      assertThat(THREADS.getCurrentThreadAllocatedBytes() - before)
          .as("round %d", round)
          .isLessThan(MAX_ALLOCATION);
    }
    assertThat(refused).isPositive();
  }

  private static byte[] mutant(byte[] original, int span, Random random) {
    byte[] bytes = original.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(span - 3);
      switch (random.nextInt(3)) {
        case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        case 1 -> bytes[at] = original[random.nextInt(span)];
        default ->
            ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(at, EDGES[random.nextInt(EDGES.length)]);
      }
    }
    return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
