package io.windhover.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The CPU time and memory that reading takes, at the usual size and at ten times that. */
class CsvBenchmark {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final Instant START = Instant.parse("2026-02-01T00:00:00Z");
  private static final DateTimeFormatter GERMAN =
      DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm:ss,SSS", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final int CHANNELS = 8;

  /** Ten minutes at 50 Hz. */
  private static final int USUAL_ROWS = 30_000;

  private static final int RUNS = 5;

  private interface Reading {
    void run() throws IOException;
  }

  private record Cost(double seconds, double megabytes) {}

  @TempDir Path folder;

  @Test
  void recordings() throws IOException {
    Random random = new Random(1);
    recording(
        "6 digits, elapsed seconds",
        ",",
        row -> BigDecimal.valueOf(2L * row, 2).toString(),
        () -> decimal(random, 6));
    recording("3 digits, tabs, no time", "\t", row -> decimal(random, 3), () -> decimal(random, 3));
    recording(
        "17 digits, Unix time",
        ",",
        row -> BigDecimal.valueOf(100 * START.getEpochSecond() + 2L * row, 2).toString(),
        () -> Double.toString(random.nextGaussian()));
    recording(
        "decimal commas, German dates",
        ";",
        row -> GERMAN.format(START.plusMillis(20L * row)),
        () -> decimal(random, 6).replace('.', ','));
  }

  @Test
  void conditions() throws IOException {
    Random random = new Random(1);
    Turbine turbine = Turbines.tower();
    Path file = folder.resolve("conditions.csv");
    for (int rows : new int[] {525_600, 52_560}) {
      write(
          file,
          "time,windSpeed,rotorSpeed,yaw,pitch,power,temperature",
          rows,
          row -> START.plusSeconds(600L * row) + ("," + decimal(random, 3)).repeat(6));
      report(
          "conditions, " + rows + " rows",
          file,
          measure(() -> ConditionsTable.read(file, turbine)));
    }
  }

  private void recording(
      String name, String separator, IntFunction<String> first, Supplier<String> sample)
      throws IOException {
    Path file = folder.resolve("recording.csv");
    String header =
        (name.contains("no time") ? "z" : "time")
            + IntStream.range(0, CHANNELS)
                .mapToObj(channel -> separator + "a" + channel)
                .collect(Collectors.joining());
    for (int rows : new int[] {10 * USUAL_ROWS, USUAL_ROWS}) {
      write(
          file,
          header,
          rows,
          row ->
              first.apply(row)
                  + Stream.generate(() -> separator + sample.get())
                      .limit(CHANNELS)
                      .collect(Collectors.joining()));
      report(
          name + ", " + rows + " rows",
          file,
          measure(
              () ->
                  assertThat(
                          SampleFile.read(file, FileSettings.NONE).columns().get(0).values().length)
                      .isEqualTo(rows)));
    }
  }

  private static String decimal(Random random, int digits) {
    return BigDecimal.valueOf(Math.round(random.nextGaussian() * Math.pow(10, digits)), digits)
        .toPlainString();
  }

  private static void write(Path file, String header, int rows, IntFunction<String> row)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(header + "\n");
      for (int index = 0; index < rows; index++) {
        out.write(row.apply(index) + "\n");
      }
    }
  }

  /** The run of median time. */
  private static Cost measure(Reading reading) throws IOException {
    List<Cost> costs = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      long bytes = THREADS.getCurrentThreadAllocatedBytes();
      long nanos = THREADS.getCurrentThreadCpuTime();
      reading.run();
      costs.add(
          new Cost(
              (THREADS.getCurrentThreadCpuTime() - nanos) / 1e9,
              (THREADS.getCurrentThreadAllocatedBytes() - bytes) / 1e6));
    }
    costs.sort(Comparator.comparingDouble(Cost::seconds));
    return costs.get(RUNS / 2);
  }

  private static void report(String name, Path file, Cost cost) throws IOException {
    double size = Files.size(file) / 1e6;
    System.out.printf(
        Locale.ROOT,
        "%-42s %6.1f MB %7.3f s %5.0f MB/s %7.1f MB allocated%n",
        name,
        size,
        cost.seconds,
        size / cost.seconds,
        cost.megabytes);
  }
}
