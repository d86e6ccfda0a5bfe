package io.windhover.store.derby;

import io.windhover.api.tag.History;
import io.windhover.api.tag.Tag;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Sums cells up in at most so many spans, which begin on the hour or the day if they are as long.
 */
final class Trend {

  private final long first;
  private final long last;
  private final long origin;
  private final long width;
  private final Map<Long, Cell> spans = new TreeMap<>();

  /** The times are microseconds, and both included. */
  Trend(long first, long last, int most) {
    this.first = first;
    this.last = last;
    long unit = 1;
    for (Tier tier : Tier.values()) {
      unit = tier.step <= (last - first + 1) / most ? tier.step : unit;
    }
    origin = first - Math.floorMod(first, unit);
    width = ((last - origin) / unit / most + 1) * unit;
  }

  void add(Cell cell) {
    if (cell.end() > first && cell.start() <= last) {
      long index = Math.max(0, cell.start() - origin) / width;
      spans.merge(index, cell, Cell::plus);
    }
  }

  /** An hour or a day may reach into the next span, and the two are then one. */
  List<History.Span> spans(Tag.Type type) {
    Deque<Cell> apart = new ArrayDeque<>();
    for (Cell sum : spans.values()) {
      Cell cell = fills(sum) ? sum : sum.onGrid(origin, width);
      while (!apart.isEmpty() && apart.getLast().end() > cell.start()) {
        cell = apart.removeLast().plus(cell);
      }
      apart.add(cell);
    }
    return apart.stream().map(cell -> span(cell, type)).toList();
  }

  /** Whether it is as long as a span already, and so keeps its own bounds. */
  private boolean fills(Cell cell) {
    return cell.end() - cell.start() >= width;
  }

  private static History.Span span(Cell cell, Tag.Type type) {
    Instant start = Sql.instant(cell.start());
    Instant end = Sql.instant(cell.end());
    if (!type.holdsStatus()) {
      return new History.Span(start, end, cell.count(), cell.min(), cell.mean(), cell.max());
    }
    // The tag may once have been a number.
    int gravity = (int) Math.max(0, Math.min(Cell.BY_GRAVITY.size() - 1, cell.max()));
    int worst = Cell.BY_GRAVITY.get(gravity).code();
    return new History.Span(start, end, cell.count(), worst, worst, worst);
  }
}
