package io.windhover.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.internal.access.Audit.Outcome;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditListingTest {

  @Test
  void showsTheNewestFirstAcrossFilesAndSkipsATornLine(@TempDir Path data) throws IOException {
    AtomicLong seconds = new AtomicLong();
    AuditLog log = new AuditLog(data, () -> Instant.ofEpochSecond(seconds.incrementAndGet()), 250);
    for (int number = 1; number <= 8; number++) {
      log.record("ann", "Step " + number, number == 6 ? Outcome.REFUSED : Outcome.DONE);
    }
    Files.write(
        data.resolve("audit/done.jsonl"), new byte[] {'{', '"', -61}, StandardOpenOption.APPEND);

    List<List<String>> rows = new AuditListing(new FakeAppliance(Turbines.tower(), data)).rows(5);

    assertThat(rows)
        .extracting(row -> row.get(2))
        .containsExactly("Step 8", "Step 7", "Step 6", "Step 5", "Step 4");
    assertThat(rows.get(2)).containsExactly("1970-01-01T00:00:06Z", "ann", "Step 6", "REFUSED");
  }

  @Test
  void aTornLineDoesNotTakeTheNextWithIt(@TempDir Path data) throws IOException {
    Files.writeString(Files.createDirectory(data.resolve("audit")).resolve("done.jsonl"), "{\"ver");

    new AuditLog(data).record("ann", "Relearn tower", Outcome.DONE);

    assertThat(new AuditListing(new FakeAppliance(Turbines.tower(), data)).rows(5))
        .extracting(row -> row.get(2))
        .containsExactly("Relearn tower");
  }
}
