package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.assembly.Program.Running;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How soon {@code bin/windhover} answers, by the wall clock, so run it on an idle machine. */
class StartupBenchmark {

  private static final int RUNS = 5;
  private static final String TOWER = "kind: structure, rate: 25, channels: [{name: x, unit: g}]";

  private record Boot(double opcua, double http, double cpu, double megabytes) {}

  @TempDir Path folder;

  @Test
  void analyze() throws Exception {
    Site site = Site.create(folder, TOWER);
    String noise =
        new Random(1)
            .doubles(1000, -0.01, 0.01)
            .mapToObj(Double::toString)
            .collect(Collectors.joining("\n", "x\n", "\n"));
    Path file = Files.writeString(folder.resolve("tower.csv"), noise);
    List<Double> times = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      Process process =
          Program.BUILT.command("analyze", "--turbine", site.turbineFile(), "--json", file).start();
      try (BufferedReader out = process.inputReader()) {
        assertThat(out.readLine()).contains("\"tags\"");
        times.add(secondsSince(start));
        assertThat(process.waitFor()).isZero();
      }
    }
    print("analyze, first result", times, "s");
  }

  @Test
  void appliance() throws Exception {
    List<Boot> first = new ArrayList<>();
    List<Boot> later = new ArrayList<>();
    boot(Site.create(folder.resolve("warm-up of the clients"), TOWER));
    for (int run = 0; run < RUNS; run++) {
      Site site = Site.create(folder.resolve("site" + run), TOWER);
      first.add(boot(site));
      later.add(boot(site));
    }
    print("first boot", first);
    print("later boot", later);
  }

  private static Boot boot(Site site) throws Exception {
    long start = System.nanoTime();
    try (Running appliance = Program.BUILT.run(site)) {
      CompletableFuture<Double> http =
          CompletableFuture.supplyAsync(site::tags).thenApply(tags -> secondsSince(start));
      double opcua;
      try (Scada scada = Scada.connect(site)) {
        assertThat(scada.read("Appliance.Heartbeat").statusCode().isGood()).isTrue();
        opcua = secondsSince(start);
      }
      Process process = appliance.process();
      double cpu = process.info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
      Boot boot = new Boot(opcua, http.get(), cpu, residentMegabytes(process));
      appliance.terminate();
      return boot;
    }
  }

  private static double residentMegabytes(Process process) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
        .filter(line -> line.startsWith("VmRSS:"))
        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
        .sum();
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static void print(String name, List<Boot> boots) {
    print(name + ", OPC UA read", boots.stream().map(Boot::opcua).toList(), "s");
    print(name + ", HTTP answer", boots.stream().map(Boot::http).toList(), "s");
    print(name + ", processor time", boots.stream().map(Boot::cpu).toList(), "s");
    print(name + ", resident memory", boots.stream().map(Boot::megabytes).toList(), "MB");
  }

  private static void print(String name, List<Double> values, String unit) {
    List<Double> sorted = values.stream().sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "%-30s %6.1f %s (median of %d; %.1f to %.1f)%n",
        name,
        sorted.get(RUNS / 2),
        unit,
        RUNS,
        sorted.get(0),
        sorted.get(RUNS - 1));
  }
}
