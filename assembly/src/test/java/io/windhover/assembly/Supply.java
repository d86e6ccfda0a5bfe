package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Simulated recordings of a small tower that cracks, and what an undisturbed run makes of them. */
final class Supply {

  static final String TOWER =
      """
      kind: structure, rate: 10, channels: [
          {name: n87, unit: m/s2, height: 87, azimuth: 0}, {name: e87, unit: m/s2, height: 87, azimuth: 90},
          {name: n44, unit: m/s2, height: 44, azimuth: 0}, {name: e44, unit: m/s2, height: 44, azimuth: 90}]""";

  private static final Duration PACE = Duration.ofMillis(250);

  private final Site site;
  private final Path turbine;
  private final List<Path> files;
  private int delivered;

  Supply(Site site, int most) throws Exception {
    this.site = site;
    int learning = Math.min(60, most / 8);
    site.edit("inbox:", "learning: {recordings: " + learning + "}\ninbox:");
    turbine =
        Files.writeString(
            site.folder().resolve("simulated.yaml"),
            Files.readString(site.turbineFile()) + "simulator: {seconds: 120}\n");
    Path made = site.folder().resolve("simulated");
    Program.Outcome outcome =
        Program.BUILT.call(
            "simulate",
            "--turbine",
            turbine,
            "--recordings",
            most,
            "--fault",
            "S2:40@" + 2 * learning,
            made);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    Files.copy(made.resolve("conditions.csv"), site.inbox().resolve("conditions.csv"));
    try (Stream<Path> all = Files.list(made)) {
      files = all.filter(file -> file.toString().endsWith(".wav")).sorted().toList();
    }
  }

  int delivered() {
    return delivered;
  }

  /**
   * Drops recordings into the inbox at a steady pace for as long as the work lasts, while there are
   * any.
   */
  void during(Callable<?> work) throws Exception {
    FutureTask<?> task = new FutureTask<>(work);
    new Thread(task).start();
    do {
      deliver(1);
      Thread.sleep(PACE.toMillis());
    } while (!task.isDone());
    task.get();
  }

  void deliver(int count) throws IOException {
    for (int last = Math.min(files.size(), delivered + count); delivered < last; delivered++) {
      site.drop(
          files.get(delivered).getFileName().toString(), Files.readAllBytes(files.get(delivered)));
    }
  }

  boolean isExhausted() {
    return delivered == files.size();
  }

  /** The tags after each recording that was delivered, by its time. */
  NavigableMap<Instant, JsonObject> undisturbed() throws Exception {
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "analyze",
                "--json",
                "--turbine",
                turbine,
                "--conditions",
                site.inbox().resolve("conditions.csv")));
    arguments.addAll(files.subList(0, delivered));
    NavigableMap<Instant, JsonObject> results = new TreeMap<>();
    for (String line : Program.BUILT.call(arguments.toArray()).out().lines().toList()) {
      JsonObject result = JsonParser.parseString(line).getAsJsonObject();
      results.put(Instant.parse(result.get("time").getAsString()), result.getAsJsonObject("tags"));
    }
    assertThat(results).hasSize(delivered);
    return results;
  }
}
