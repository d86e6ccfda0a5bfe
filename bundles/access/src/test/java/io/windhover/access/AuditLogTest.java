package io.windhover.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.windhover.api.internal.access.Audit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditLogTest {

  private static final InstantSource CLOCK =
      InstantSource.fixed(Instant.parse("2026-01-01T00:00:00Z"));

  @TempDir Path data;

  @Test
  void textStaysTextOnOneLine() throws IOException {
    String sly = "x\"}\n{\"user\":\"ann\\ Süd $1 " + (char) 0x1b + (char) 0x9b + (char) 0x202e;
    new AuditLog(data, CLOCK, 10_000).record(sly, "y".repeat(100_000), Audit.Outcome.DONE);

    List<String> lines = Files.readAllLines(data.resolve("audit/done.jsonl"));
    assertThat(lines)
        .singleElement()
        .asString()
        .doesNotContainPattern("[\\p{Cc}\\p{Cf}]")
        .hasSizeLessThan(2300)
        .startsWith("{\"version\":1,\"time\":\"2026-01-01T00:00:00Z\",");
    assertThat(JsonParser.parseString(lines.get(0)).getAsJsonObject().get("user").getAsString())
        .isEqualTo(sly);
  }

  @Test
  void aFloodOfRefusalsIsBoundedAndPushesOutNothingThatWasDone() throws IOException {
    AuditLog log = new AuditLog(data, CLOCK, 1000);
    log.record("ann", "Relearn tower", Audit.Outcome.DONE);
    IntStream.rangeClosed(1, 200)
        .forEach(each -> log.record("", "Knock " + each, Audit.Outcome.REFUSED));

    try (Stream<Path> files = Files.list(data.resolve("audit"))) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isBetween(3000L, 4200L);
    }
    assertThat(data.resolve("audit/refused.jsonl")).content().contains("Knock 200");
    assertThat(data.resolve("audit/done.jsonl")).content().contains("Relearn tower");
  }

  @Test
  void anInterruptedThreadIsStillAudited() {
    Thread.currentThread().interrupt();
    new AuditLog(data).record("ann", "Stop", Audit.Outcome.DONE);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(data.resolve("audit/done.jsonl")).content().contains("Stop");
  }
}
