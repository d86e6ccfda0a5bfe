package io.windhover.store.derby;

import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.store.Job;
import io.windhover.store.OwnedReading;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Tags with their last reading, and their history: first in frames, and later in chunks. */
final class Readings {

  /** The owner of tags that no monitor gives. */
  private static final Job APPLIANCE = new Job("", "");

  /** A point and the chunk that it is from, by which points of one time keep their order. */
  private record Found(Point point, long chunk, int place) {}

  private static final Comparator<Found> IN_ORDER =
      Comparator.<Found>comparingLong(found -> found.point.time())
          .thenComparingLong(Found::chunk)
          .thenComparingInt(Found::place);

  private Readings() {}

  static void add(Sql sql, long sequence, List<OwnedReading> readings)
      throws SQLException, IOException {
    for (Job job : readings.stream().map(OwnedReading::owner).distinct().toList()) {
      List<OwnedReading> its = readings.stream().filter(each -> each.owner().equals(job)).toList();
      add(sql, Frames.of(sql, job), sequence, its);
    }
  }

  static void addOwn(Sql sql, List<Reading> readings) throws SQLException, IOException {
    if (!readings.isEmpty()) {
      Frames frames = Frames.of(sql, APPLIANCE);
      add(
          sql,
          frames,
          frames.newest() + 1,
          readings.stream().map(each -> new OwnedReading(APPLIANCE, false, each)).toList());
    }
  }

  static List<OwnedReading> last(Sql sql) throws SQLException, IOException {
    Map<String, OwnedReading> byName = new TreeMap<>();
    sql.forEach(
        "SELECT * FROM job WHERE monitor <> ''",
        row -> {
          Job job = new Job(row.getString("monitor"), row.getString("measurement"));
          Frames frames = Frames.read(row);
          for (TagRow known : TagRow.ofJob(sql, frames.job()).values()) {
            Point point = frames.latest().get(known.id());
            if (point != null && !known.retired()) {
              byName.put(
                  known.tag().name(),
                  new OwnedReading(job, known.planned(), point.as(known.tag())));
            }
          }
        });
    return List.copyOf(byName.values());
  }

  /** Unpacks chunks from the near end of the range, until no other can be among those wanted. */
  static List<Reading> history(
      Sql sql, String name, Instant first, Instant last, int skip, int limit)
      throws SQLException, IOException {
    TagRow known = TagRow.named(sql, name).orElse(null);
    if (known == null) {
      return List.of();
    }
    boolean forward = !last.isBefore(first);
    long from = Sql.micros(forward ? first : last);
    long to = Sql.micros(forward ? last : first);
    Comparator<Found> order = forward ? IN_ORDER : IN_ORDER.reversed();
    Function<Chunks.Extent, Found> nearEnd =
        chunk ->
            forward
                ? new Found(new Point(chunk.earliest(), null, false), 0, 0)
                : new Found(
                    new Point(chunk.latest(), null, false), Long.MAX_VALUE, Integer.MAX_VALUE);
    long wanted = (long) skip + limit;
    NavigableSet<Found> page = new TreeSet<>(order);
    page.addAll(between(from, to, Long.MAX_VALUE, Frames.points(sql, known.job(), known.id())));
    List<Chunks.Extent> chunks = new ArrayList<>(Chunks.details(sql, known.id(), from, to));
    chunks.sort(Comparator.comparing(nearEnd, order));
    for (Chunks.Extent chunk : chunks) {
      while (page.size() > wanted) {
        page.pollLast();
      }
      if (page.size() == wanted && page.higher(nearEnd.apply(chunk)) == null) {
        break;
      }
      page.addAll(between(from, to, chunk.id(), Chunks.points(sql, chunk.id())));
    }
    return page.stream().skip(skip).limit(limit).map(found -> found.point.as(known.tag())).toList();
  }

  static List<History.Span> trend(Sql sql, String name, Instant first, Instant last, int most)
      throws SQLException, IOException {
    TagRow known = TagRow.named(sql, name).orElse(null);
    if (known == null) {
      return List.of();
    }
    long from = Sql.micros(first);
    long to = Sql.micros(last);
    Trend trend = new Trend(from, to, most);
    Chunks.cells(sql, known.id(), from, to, trend::add);
    Cell.of(Frames.points(sql, known.job(), known.id())).forEach(trend::add);
    return trend.spans(known.tag().type());
  }

  private static void add(Sql sql, Frames frames, long sequence, List<OwnedReading> readings)
      throws SQLException, IOException {
    Map<String, TagRow> known = TagRow.ofJob(sql, frames.job());
    Map<Integer, Reading> byId = new TreeMap<>();
    for (OwnedReading owned : readings) {
      TagRow row = known.get(owned.name());
      if (row == null) {
        // A tag's frames are looked for with its present owner only.
        Optional<TagRow> another = TagRow.named(sql, owned.name());
        if (another.isPresent()) {
          Frames.foldAll(sql, another.get().job());
        }
      }
      byId.put(
          row != null && row.describes(owned) ? row.id() : TagRow.define(sql, frames.job(), owned),
          owned.reading());
    }
    frames.add(sql, sequence, byId);
  }

  private static List<Found> between(long from, long to, long chunk, List<Point> points) {
    return IntStream.range(0, points.size())
        .mapToObj(place -> new Found(points.get(place), chunk, place))
        .filter(
            found ->
                !found.point.repeats() && found.point.time() >= from && found.point.time() <= to)
        .toList();
  }
}
