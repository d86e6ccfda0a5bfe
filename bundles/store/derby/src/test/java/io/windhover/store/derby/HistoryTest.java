package io.windhover.store.derby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.tag.History.Span;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.store.Commit;
import io.windhover.store.Job;
import io.windhover.store.OwnedReading;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** History through frames, chunks, hours and days. A reading's value is its number. */
class HistoryTest {

  private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
  private static final Job JOB = new Job("m", "tower");
  private static final Tag NUMBER = Tag.number("M.Number", "", "");
  private static final Tag STATUS = Tag.status("M.Status", "");
  private static final Tag FLAG = Tag.flag("M.Flag", "");
  private static final int COUNT = 2 * 256 + 1;

  @TempDir Path data;
  private DerbyStore store;

  @BeforeEach
  void open() {
    store = new DerbyStore(new FakeAppliance(Turbines.tower(), data));
  }

  @AfterEach
  void close() {
    store.close();
  }

  /** One story, since filling the store is dear. */
  @Test
  void everyReadingCountsOnceInWhateverTier() throws IOException {
    store.handOver("m", "1");
    for (int number = 1; number <= COUNT; number++) {
      commit(number, number == COUNT ? -1000 : number);
      if (number == 400) {
        store.handOver("m", "2");
      }
    }
    // The last commit has folded the frames before it. Now one of those comes again, and the last.
    store.handBack("m", "1");
    commit(450, 450);
    commit(COUNT, COUNT);
    assertReadsInPages();
    assertTrends();
    assertThat(store.trend(NUMBER.name(), time(1), time(6).minusMillis(1), 5))
        .extracting(Span::mean)
        .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0);

    for (int tag : new int[] {1, 2, 3}) {
      store.database().change(sql -> Chunks.coarsen(sql, Tier.DETAIL, tag, 3));
    }
    assertThat(store.history(NUMBER.name(), Instant.MIN, Instant.MAX, 0, 1).get(0).value())
        .isEqualTo(257.0);
    assertTrends();
    assertThat(store.trend(NUMBER.name(), time(7), time(8), 100))
        .containsExactly(new Span(time(6), time(12), 6, 6, 8.5, 11));

    for (int tag : new int[] {1, 2, 3}) {
      store.database().change(sql -> Chunks.coarsen(sql, Tier.HOURS, tag, Long.MAX_VALUE));
    }
    assertTrends();
    assertThat(store.trend(NUMBER.name(), time(7), time(8), 100))
        .containsExactly(new Span(START, time(144), 143, 1, 72, 143));
  }

  private void assertReadsInPages() throws IOException {
    assertThat(store.history(NUMBER.name(), time(250), Instant.MAX, 5, 3))
        .extracting(Reading::value)
        .containsExactly(255.0, 256.0, 257.0);
    assertThat(store.history(NUMBER.name(), Instant.MAX, Instant.MIN, 0, 300))
        .extracting(Reading::value)
        .isEqualTo(IntStream.range(0, 300).mapToObj(back -> (double) COUNT - back).toList());
    assertThat(store.history(STATUS.name(), Instant.MIN, time(449), 0, 9))
        .extracting(Reading::value)
        .containsExactly(Status.OK, Status.WARNING, Status.UNKNOWN, Status.OK);
  }

  private void assertTrends() throws IOException {
    assertThat(store.trend(NUMBER.name(), Instant.MIN, Instant.MAX, 1))
        .singleElement()
        .satisfies(
            all ->
                assertThat(List.of((double) all.count(), all.min(), all.max()))
                    .containsExactly((double) COUNT, 1.0, (double) COUNT))
        .satisfies(all -> assertThat(all.mean()).isCloseTo((COUNT + 1) / 2.0, within(1e-4)));
    Instant end = START.plus(Duration.ofDays(4)).minusMillis(1);
    assertThat(store.trend(STATUS.name(), START, end.plusMillis(1).minusNanos(1000), 4))
        .extracting(Span::max)
        .containsExactly(0.0, 2.0, 0.0, 0.0);
    for (int most : new int[] {2, 7, 50, 1000}) {
      List<Span> spans = store.trend(FLAG.name(), START.minusSeconds(1234), end, most);
      assertThat(spans).hasSizeLessThanOrEqualTo(most);
      assertThat(spans.stream().mapToLong(Span::count).sum()).isEqualTo(COUNT);
      assertThat(spans.stream().filter(span -> span.min() == 0)).hasSize(1);
      for (int index = 1; index < spans.size(); index++) {
        assertThat(spans.get(index).start()).isAfterOrEqualTo(spans.get(index - 1).end());
      }
    }
  }

  private void commit(int number, double value) throws IOException {
    Status status =
        Map.of(200, Status.WARNING, 201, Status.UNKNOWN).getOrDefault(number, Status.OK);
    List<OwnedReading> readings =
        Stream.of(
                Reading.of(NUMBER, value, time(number)),
                Reading.of(STATUS, status, time(number)),
                Reading.of(FLAG, number != 300, time(number)))
            .map(reading -> new OwnedReading(JOB, true, reading))
            .toList();
    store.commit(new Commit("m", number, readings, List.of(), null, null, List.of()));
  }

  private static Instant time(int number) {
    return START.plusSeconds(600L * number);
  }
}
