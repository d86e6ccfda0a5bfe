package io.windhover.cli.analysis;

import io.windhover.api.tag.History.Span;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A number over any count of recordings, in a bounded count of spans that keep its extremes. */
final class Course {

  static final int MAX_SPANS = 400;

  private final List<Span> spans = new ArrayList<>();
  private long perSpan = 1;

  /** A value that is no later than the last is passed over: the tag was not set anew. */
  void add(Instant time, double value) {
    int last = spans.size() - 1;
    if (last >= 0 && time.isBefore(spans.get(last).end())) {
      return;
    }
    Span next = new Span(time, time.plusNanos(1), 1, value, value, value);
    if (last >= 0 && spans.get(last).count() < perSpan) {
      spans.set(last, joined(spans.get(last), next));
      return;
    }
    if (spans.size() == MAX_SPANS) {
      for (int at = 0; at < MAX_SPANS / 2; at++) {
        spans.set(at, joined(spans.get(2 * at), spans.get(2 * at + 1)));
      }
      spans.subList(MAX_SPANS / 2, MAX_SPANS).clear();
      perSpan *= 2;
    }
    spans.add(next);
  }

  List<Span> spans() {
    return List.copyOf(spans);
  }

  private static Span joined(Span first, Span second) {
    long count = first.count() + second.count();
    return new Span(
        first.start(),
        second.end(),
        count,
        Math.min(first.min(), second.min()),
        (first.mean() * first.count() + second.mean() * second.count()) / count,
        Math.max(first.max(), second.max()));
  }
}
