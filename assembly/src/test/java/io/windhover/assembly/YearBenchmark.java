package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.windhover.assembly.Program.Running;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The real appliance on the simulator, in its 256 MB heap. Memory and writes are Linux's own counts
 * for the process, so they leave out the file system's journal.
 */
class YearBenchmark {

  private static final int SMALLEST_QUOTA = 100;
  private static final int MONTHS = 12;
  private static final int COUNTED = 40;

  /** In MB: what a sample may catch the monitors holding. */
  private static final int IN_WORK = 20;

  /** In MB, but for the count. */
  private record Sample(
      long recordings,
      double live,
      double resident,
      double stored,
      double database,
      double written) {}

  /** Recordings of one minute, {@code -Dyear.hours} apart, and the smallest quota. */
  @Test
  void memoryAndDiskLevelOff(@TempDir Path folder) throws Exception {
    int hours = Integer.getInteger("year.hours", 6);
    long total = 365L * 24 / hours;
    Site site = site(folder, 3600 * hours, 60, 100, SMALLEST_QUOTA);
    List<Sample> months = new ArrayList<>();
    try (Running appliance = Program.BUILT.run(site)) {
      for (int month = 1; month <= MONTHS; month++) {
        months.add(sample(site, appliance, total * month / MONTHS));
        System.out.println("Month " + month + ": " + months.get(month - 1));
      }
      Sample half = months.get(MONTHS / 2 - 1);
      Sample end = months.get(MONTHS - 1);
      System.out.printf(
          Locale.ROOT,
          "%.0f kB written a recording; peak resident %.0f MB; CPU %d s; %s%n",
          1e3 * (end.written - half.written) / (double) (end.recordings - half.recordings),
          count(appliance, "status", "VmHWM") * 1024 / 1e6,
          appliance.process().info().totalCpuDuration().orElseThrow().toSeconds(),
          site.tags().get("Appliance.Reason"));
      assertThat(months).allMatch(month -> month.stored < SMALLEST_QUOTA);
      assertThat(end.live).isLessThan(half.live + IN_WORK);
      assertThat(end.resident).isLessThan(1.1 * half.resident);
    }
    assertThat(site.data().resolve("log/windhover.log"))
        .content()
        .doesNotContain("ERROR", "OutOfMemory");
  }

  /** Ten minutes every ten minutes, just after a short learning phase. */
  @Test
  void writesOfADayOfFullRecordings(@TempDir Path folder) throws Exception {
    Site site = site(folder, 600, 600, 20, 10_000);
    try (Running appliance = Program.BUILT.run(site)) {
      long before = writtenUpTo(site, appliance, 25);
      double each = (writtenUpTo(site, appliance, 25 + COUNTED) - before) / 1e6 / COUNTED;
      double samples = Files.size(site.data().resolve("journal/000000000001.rec")) / 1e6;
      System.out.printf(
          Locale.ROOT,
          "%d tags; %.0f MB written a day, of which %.0f MB are the recordings themselves%n",
          site.tags().size(),
          144 * each,
          144 * samples);
      assertThat(each).isGreaterThan(samples);
    }
  }

  private static Site site(Path folder, int interval, int seconds, int learning, int quota)
      throws IOException {
    List<String> channels = new ArrayList<>();
    for (int height : new int[] {87, 66, 44, 22}) {
      channels.add("{name: n%1$d, unit: m/s2, height: %1$d, azimuth: 0}".formatted(height));
      channels.add("{name: e%1$d, unit: m/s2, height: %1$d, azimuth: 90}".formatted(height));
    }
    Site site = Site.create(folder, "kind: structure, rate: 25, channels: " + channels);
    Files.writeString(
        site.turbineFile(),
        """
        structure:
          segments:
            - {length: 29, diameter: [6.0, 5.3], wall: [0.035, 0.032], density: 8500}
            - {length: 29, diameter: [5.3, 4.6], wall: [0.032, 0.028], density: 8500}
            - {length: 29.6, diameter: [4.6, 3.9], wall: [0.028, 0.025], density: 8500}
          top: {mass: 350000, inertia: 2.4e7}
        simulator: {interval: %d, seconds: %d, pace: 1000}
        learning: {recordings: %d}
        storage: {quota: %d}
        """
            .formatted(interval, seconds, learning, quota),
        StandardOpenOption.APPEND);
    return site;
  }

  private static long writtenUpTo(Site site, Running appliance, int recording) throws IOException {
    Path entry = site.data().resolve(String.format(Locale.ROOT, "journal/%012d.rec", recording));
    Site.await().atMost(Duration.ofMinutes(20)).until(() -> Files.exists(entry));
    return count(appliance, "io", "write_bytes");
  }

  private static Sample sample(Site site, Running appliance, long recordings) throws Exception {
    Site.await()
        .atMost(Duration.ofMinutes(20))
        .pollInterval(Duration.ofSeconds(1))
        .until(() -> assessed(site) >= recordings);
    double live = liveHeap(appliance);
    Path data = site.data();
    return new Sample(
        assessed(site),
        live,
        Math.rint(count(appliance, "status", "VmRSS") * 1024 / 1e6),
        megabytes(data, "journal", "alarms", "database", "fallback", "plots"),
        megabytes(data, "database"),
        count(appliance, "io", "write_bytes") / 1e6);
  }

  /** After a full collection, and with whatever the monitors are working on. */
  private static double liveHeap(Running appliance) throws Exception {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String histogram =
        Program.finish(
                new ProcessBuilder(jcmd, "" + appliance.process().pid(), "GC.class_histogram"))
            .out()
            .strip();
    return Math.rint(Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6);
  }

  private static long count(Running appliance, String file, String key) throws IOException {
    return Files.readAllLines(Path.of("/proc", "" + appliance.process().pid(), file)).stream()
        .filter(line -> line.startsWith(key + ":"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }

  private static double megabytes(Path data, String... folders) {
    return Math.rint(
            Arrays.stream(folders).mapToLong(name -> size(data.resolve(name).toFile())).sum() / 1e5)
        / 10;
  }

  /** By {@link File}, which bears with files that vanish meanwhile. */
  private static long size(File tree) {
    File[] children = tree.listFiles();
    return children == null
        ? tree.length()
        : Arrays.stream(children).mapToLong(YearBenchmark::size).sum();
  }

  private static long assessed(Site site) {
    JsonObject tag = site.tags().getAsJsonObject("Appliance.Recordings");
    return tag == null || tag.get("value").isJsonNull() ? 0 : tag.get("value").getAsLong();
  }
}
