package io.windhover.store.derby;

import io.windhover.api.tag.Reading;
import io.windhover.store.Job;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One job's newest history. A commit adds a single row, however many tags it has; now and then the
 * rows are folded into a chunk for each tag.
 *
 * @param job its id
 * @param newest the sequence of its last frame
 * @param folded the sequence up to which its frames have become chunks
 * @param latest the last point of each tag, by id
 */
record Frames(int job, long newest, long folded, int count, Map<Integer, Point> latest) {

  private static final int FOLDED_AT = 256;

  /** Folds sooner where a job has so many tags that memory would run short. */
  private static final int MAX_POINTS = 100_000;

  /** Adds the job if it is new. */
  static Frames of(Sql sql, Job job) throws SQLException, IOException {
    Optional<Frames> known =
        sql.first(
            "SELECT * FROM job WHERE monitor = ? AND measurement = ?",
            Frames::read,
            job.monitor(),
            job.measurement());
    if (known.isPresent()) {
      return known.get();
    }
    sql.update(
        "INSERT INTO job (monitor, measurement, newest, folded, frames, latest) VALUES (?, ?, 0, 0, 0, ?)",
        job.monitor(),
        job.measurement(),
        Point.packFrame(Map.of()));
    return of(sql, job);
  }

  static Frames read(ResultSet row) throws SQLException, IOException {
    return new Frames(
        row.getInt("id"),
        row.getLong("newest"),
        row.getLong("folded"),
        row.getInt("frames"),
        Point.unpackFrame(row.getBytes("latest")));
  }

  /**
   * A recording that comes again replaces its points, unless they are folded: then the first stand.
   * The newest frame, which is the one that a rollback repeats, is left unfolded.
   */
  void add(Sql sql, long sequence, Map<Integer, Reading> readings)
      throws SQLException, IOException {
    boolean again = sequence <= newest;
    Map<Integer, Point> points = new TreeMap<>();
    readings.forEach(
        (tag, reading) -> points.put(tag, Point.of(reading, again ? null : latest.get(tag))));
    Map<Integer, Point> last = new TreeMap<>(latest);
    last.putAll(points);
    // A status that repeats counts in its trend. A text has no trend.
    points.values().removeIf(point -> point.repeats() && point.value() instanceof String);

    boolean added = sequence > folded && put(sql, sequence, points);
    sql.update(
        "UPDATE job SET newest = ?, frames = ?, latest = ? WHERE id = ?",
        Math.max(newest, sequence),
        added ? count + 1 : count,
        Point.packFrame(last),
        job);
    if (!again && (count >= FOLDED_AT || count * last.size() >= MAX_POINTS)) {
      fold(sql, job, sequence - 1);
    }
  }

  /** A tag's points, in the order in which they came. */
  static List<Point> points(Sql sql, int job, int tag) throws SQLException, IOException {
    List<Point> points = new ArrayList<>();
    sql.forEach(
        "SELECT content FROM frame WHERE job = ? ORDER BY sequence",
        row ->
            Optional.ofNullable(Point.unpackFrame(row.getBytes(1)).get(tag)).ifPresent(points::add),
        job);
    return points;
  }

  static void foldAll(Sql sql, int job) throws SQLException, IOException {
    fold(sql, job, sql.number("SELECT newest FROM job WHERE id = ?", job));
  }

  private static void fold(Sql sql, int job, long upTo) throws SQLException, IOException {
    Map<Integer, List<Point>> byTag = new TreeMap<>();
    sql.forEach(
        "SELECT content FROM frame WHERE job = ? AND sequence <= ? ORDER BY sequence",
        row ->
            Point.unpackFrame(row.getBytes(1))
                .forEach(
                    (tag, point) ->
                        byTag.computeIfAbsent(tag, key -> new ArrayList<>()).add(point)),
        job,
        upTo);
    for (Map.Entry<Integer, List<Point>> series : byTag.entrySet()) {
      Chunks.add(sql, series.getKey(), series.getValue());
    }
    int gone = sql.update("DELETE FROM frame WHERE job = ? AND sequence <= ?", job, upTo);
    sql.update("UPDATE job SET folded = ?, frames = frames - ? WHERE id = ?", upTo, gone, job);
  }

  /** Returns whether the frame is a new one. */
  private boolean put(Sql sql, long sequence, Map<Integer, Point> points)
      throws SQLException, IOException {
    Optional<Map<Integer, Point>> before =
        sequence > newest
            ? Optional.empty()
            : sql.first(
                "SELECT content FROM frame WHERE job = ? AND sequence = ?",
                row -> Point.unpackFrame(row.getBytes(1)),
                job,
                sequence);
    Map<Integer, Point> frame = before.orElseGet(TreeMap::new);
    frame.putAll(points);
    sql.update(
        before.isPresent()
            ? "UPDATE frame SET content = ? WHERE job = ? AND sequence = ?"
            : "INSERT INTO frame (content, job, sequence) VALUES (?, ?, ?)",
        Point.packFrame(frame),
        job,
        sequence);
    return before.isEmpty();
  }
}
