package io.windhover.bridge.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import io.windhover.store.Arrival;
import io.windhover.store.Commit;
import io.windhover.store.Job;
import io.windhover.store.OwnedReading;
import io.windhover.store.derby.DerbyStore;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.Turbines;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A year's trend over HTTP, from the real database with a recording every ten minutes. */
class PageTrendBenchmark {

  private static final int RECORDINGS = 365 * 144;
  private static final int TAGS = 10;
  private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");

  private record Past(DerbyStore store) implements History {

    @Override
    public List<Reading> read(String tag, Instant first, Instant last, int skip, int limit)
        throws IOException {
      return store.history(tag, first, last, skip, limit);
    }

    @Override
    public List<Span> trend(String tag, Instant first, Instant last, int most) throws IOException {
      return store.trend(tag, first, last, most);
    }
  }

  @Test
  void aYearOfOneTag(@TempDir Path data) throws Exception {
    System.setProperty("derby.stream.error.file", data.resolve("derby.log").toString());
    List<Tag> tags = IntStream.range(0, TAGS).mapToObj(at -> Tag.number("T" + at, "", "")).toList();
    FakeAppliance appliance = new FakeAppliance(Turbines.tower(), data);
    try (DerbyStore store = new DerbyStore(appliance)) {
      fill(store, tags);
    }
    try (DerbyStore store = new DerbyStore(appliance);
        Rig rig = new Rig(Rig.OPEN)) {
      rig.services.history = new Past(store);
      // The engine and the page have done this much before anyone asks for a trend.
      store.readings().forEach(owned -> rig.tags.publish(owned.reading()));
      rig.get("/api/internal/changes");
      for (String range : List.of("&from=2025-01-01&to=2026-01-01", "")) {
        List<Long> millis = new ArrayList<>();
        List<Long> cpuMillis = new ArrayList<>();
        int bytes = 0;
        for (Tag tag : tags) {
          Duration used = cpu();
          long begun = System.nanoTime();
          byte[] packed =
              rig.get("/api/trend?points=1000&tag=" + tag + range, "Accept-Encoding: gzip").bytes();
          millis.add((System.nanoTime() - begun) / 1_000_000);
          cpuMillis.add(cpu().minus(used).toMillis());
          bytes = packed.length;
          assertThat(readingsIn(packed)).isEqualTo(RECORDINGS);
        }
        System.out.printf(
            Locale.ROOT,
            "%s, each tag asked for once: %s ms, with %s ms of CPU; %d kB%n",
            range.isEmpty() ? "All" : "A year",
            millis,
            cpuMillis,
            bytes / 1000);
      }
    }
  }

  /** Of the whole process, so with the client, the compiler and the collector. */
  private static Duration cpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static int readingsIn(byte[] packed) throws IOException {
    String text =
        new String(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes(), UTF_8);
    return JsonParser.parseString(text).getAsJsonObject().getAsJsonArray("count").asList().stream()
        .mapToInt(JsonElement::getAsInt)
        .sum();
  }

  private static void fill(DerbyStore store, List<Tag> tags) throws IOException {
    Random random = new Random(1);
    Job job = new Job("monitor", "tower");
    for (int number = 1; number <= RECORDINGS; number++) {
      Instant time = START.plusSeconds(600L * (number - 1));
      store.enter(new Arrival(number, "r" + number, "tower", "", time, time, START), List.of());
      List<OwnedReading> readings =
          tags.stream()
              .map(tag -> new OwnedReading(job, true, Reading.of(tag, random.nextDouble(), time)))
              .toList();
      store.commit(Commit.passing(job.monitor(), number).withReadings(readings));
    }
  }
}
