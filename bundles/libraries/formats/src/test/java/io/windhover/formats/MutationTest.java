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
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files give a result or a refusal: no other exception, no hang, no large allocation. */
@Timeout(600)
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("mutations", 80);
  private static final long MAX_ALLOCATION = 16 << 20;
  private static final long MAX_CPU_NANOS = 2_000_000_000;
  private static final int[] EDGES = {
    0, 1, -1, 0x20, 0x44, 0x1269, 0xffff, 1 << 24, Integer.MAX_VALUE, Integer.MIN_VALUE
  };
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private interface Mutator {
    byte[] next(Random random) throws IOException;
  }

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Farm 7\nDate;Time;Turbine;Power;Gen RPM\n;;;kW;rpm\n12/10/26;23:59:58,5;A;1.500;1 200,5\n12/10/26;23:59:59,5;B;;3\n13/10/26;00:00:00,5;A;2;3\nTotal;;;3;4\n",
        "\"TOA5\",\"m\"\nTIMESTAMP,RECORD,ws\nTS,RN,m/s\n,,Avg\n\"2026-10-25 02:00:00\",1,NAN\n\"2026-10-25 02:00:00\",2,4\n\"2026-10-25 03:00:00+01\",3,5\n",
        "0.0 1 2\n0.1 2 3\n0.2 1 1\n0.3 5 4\n0.4 1 2\n0.5 2 3\n0.6 1 1\n0.7 5 4\n0.8 5 4e1\n",
        "date,power\n46023.5,1\n46023.51,2\n46023.52,3\n"
      })
  void tables(String text) throws IOException {
    mutate(Saved.utf8(text), text.length());
  }

  @Test
  void uff() throws IOException {
    byte[] bytes =
        Saved.joined(
            Saved.uffBinary(ByteOrder.BIG_ENDIAN, "a", "g", 1, 2, 3),
            Saved.utf8(Saved.uffText("b", "g", 4, -5, 6)));
    mutate(bytes, bytes.length);
  }

  @Test
  void labView() throws IOException {
    byte[] bytes =
        Saved.utf8(
            Saved.lvm(
                Saved.lvmSegment("10:00:00", "0|1|2\n0.25|3|4\n"),
                Saved.lvmSegment("10:00:00.5", "0|5|6|note\n")));
    mutate(bytes, bytes.length);
  }

  @Test
  void gzipAndUtf16() throws IOException {
    byte[] wide =
        "\ufefftime\tyaw\n1767225600\t1\n1767225601\t2\n".getBytes(StandardCharsets.UTF_16LE);
    mutate(wide, wide.length);
    mutate(Saved.gzip(wide), Saved.gzip(wide).length);
  }

  /** Damage to the archive seldom gets past its checksums, so its members are damaged too. */
  @Test
  void workbook() throws IOException {
    Map<String, String> members = Saved.workbook("time|yaw\n@46023|1\n@46024|2.5");
    byte[] whole = Saved.zip(members);
    List<String> names = List.copyOf(members.keySet());
    mutate(
        random -> {
          if (random.nextBoolean()) {
            return mutant(whole, whole.length, random);
          }
          Map<String, String> damaged = new TreeMap<>(members);
          damaged.computeIfPresent(
              names.get(random.nextInt(names.size())),
              (name, xml) ->
                  new String(
                      mutant(Saved.utf8(xml), xml.length(), random), StandardCharsets.UTF_8));
          return Saved.zip(damaged);
        });
  }

  private void mutate(byte[] original, int span) throws IOException {
    mutate(random -> mutant(original, span, random));
  }

  private void mutate(Mutator mutator) throws IOException {
    Random random = new Random(1);
    Turbine turbine = Turbines.of("{name: A, timeZone: Europe/Berlin, measurements: {tower: {}}}");
    Path file = folder.resolve("mutant");
    RecordingFiles files = new RecordingFiles(turbine);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Files.write(file, mutator.next(random));
      long before = THREADS.getCurrentThreadAllocatedBytes();
      long started = THREADS.getCurrentThreadCpuTime();
      try {
        switch (round % 4) {
          case 0 ->
              assertThat(SampleFile.read(file, FileSettings.NONE).columns())
                  .isNotEmpty()
                  .allMatch(column -> column.values().length > 0);
          case 1 -> ConditionsTable.read(file, turbine).during(Instant.EPOCH, 600);
          default ->
              files.read(
                  file, turbine.measurements().get(0), files.timeOf(file).orElse(Instant.EPOCH));
        }
      } catch (FormatException e) {
        assertThat(e.getMessage()).startsWith(file.toString()).doesNotContain("what is free");
        refused++;
      }
      assertThat(THREADS.getCurrentThreadCpuTime() - started)
          .as("round %d", round)
          .isLessThan(MAX_CPU_NANOS);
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
