package io.windhover.store.derby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import io.windhover.store.Folders;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** 25 years of a reading every ten minutes, for a few tags with their part of the default quota. */
class HistoryBenchmark {

  private static final int TAGS = 4;

  /** As if the default's 1000 MB were shared by 200 tags that change. */
  private static final long ROOM = 1_000_000_000L / 200 * TAGS;

  private static final long STEP = Tier.HOURS.step / 6;
  private static final int FOLD = 256;

  @Test
  void sizeAndTrends(@TempDir Path data) throws IOException {
    try (DerbyStore store = new DerbyStore(new FakeAppliance(Turbines.tower(), data))) {
      store.chronicle(
          IntStream.rangeClosed(1, TAGS)
              .mapToObj(n -> Reading.of(Tag.number("T" + n, "", ""), 1.0, Instant.EPOCH))
              .toList());
      Random random = new Random(1);
      int folds = 25 * 365 * 144 / FOLD;
      for (int fold = 0; fold < folds; fold++) {
        List<Point> points =
            LongStream.range((long) fold * FOLD, (fold + 1L) * FOLD)
                .mapToObj(n -> new Point(n * STEP, 0.33 + 0.01 * random.nextGaussian(), false))
                .toList();
        store
            .database()
            .change(
                sql -> {
                  for (int tag = 1; tag <= TAGS; tag++) {
                    Chunks.add(sql, tag, points);
                  }
                });
        if (fold % 10 == 0) {
          store.trim(ROOM, 0, 0);
        }
      }
      Instant end = Sql.instant(STEP * FOLD * folds);
      Instant detail =
          Objects.requireNonNull(
              store.history("T1", Instant.EPOCH.plusSeconds(1), end, 0, 1).get(0).time());
      History.Span oldest =
          store.trend("T1", Instant.EPOCH, Instant.EPOCH.plusSeconds(1), 1).get(0);
      System.out.printf(
          Locale.ROOT,
          "%.1f MB of %.1f; %d days in detail; the oldest span is %s%n",
          Folders.size(data.resolve("database/seg0")) / 1e6,
          ROOM / 1e6,
          Duration.between(detail, end).toDays(),
          Duration.between(oldest.start(), oldest.end()));
      for (int years : new int[] {1, 25}) {
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        List<History.Span> spans =
            store.trend("T2", end.minus(Duration.ofDays(365L * years)), end, 1000);
        long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
        System.out.printf(
            Locale.ROOT,
            "%d years in %d spans: %d ms of CPU%n",
            years,
            spans.size(),
            nanos / 1_000_000);
        assertThat(spans.stream().mapToLong(History.Span::count).sum())
            .isCloseTo(365L * 144 * years, within((long) FOLD));
      }
    }
  }
}
