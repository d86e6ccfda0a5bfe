package io.windhover.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.tag.History.Span;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CourseTest {

  @Property(seed = "3", tries = 20)
  void staysBoundedAndKeepsCountMeanAndExtremes(@ForAll @IntRange(min = 1, max = 5000) int count) {
    double[] values = new Random(count).doubles(count).toArray();
    Course course = new Course();
    for (int at = 0; at < count; at++) {
      course.add(Instant.ofEpochSecond(at), values[at]);
      course.add(Instant.ofEpochSecond(at), -1);
    }

    List<Span> spans = course.spans();
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    assertThat(spans).hasSizeBetween(Math.min(count, Course.MAX_SPANS / 2), Course.MAX_SPANS);
    assertThat(spans.stream().mapToLong(Span::count).sum()).isEqualTo(count);
    assertThat(spans.stream().mapToDouble(Span::min).min()).hasValue(all.getMin());
    assertThat(spans.stream().mapToDouble(Span::max).max()).hasValue(all.getMax());
    assertThat(spans.stream().mapToDouble(span -> span.mean() * span.count()).sum())
        .isCloseTo(all.getSum(), within(1e-6));
  }
}
