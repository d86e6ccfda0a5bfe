package io.windhover.store.derby;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * The older history, as stretches of one tag each. Age is the order in which they were stored, and
 * never a time: so no clock can make anything look old.
 */
final class Chunks {

  /** What a row and its two index entries take besides the content, in bytes. */
  private static final int OVERHEAD = 200;

  /** A tier that outgrows its room gives up this part of it, so that its oldest go in bulk. */
  private static final double SHED = 0.125;

  /** Bounds a transaction, and the chunk that it makes. */
  private static final int MERGED_AT_ONCE = 16;

  // Derby would choose by statistics, which know nothing of a table that has only just grown.
  private static final String BY_AGE = " FROM chunk --DERBY-PROPERTIES index=chunk_by_age\n";
  private static final String BY_TAG = " FROM chunk --DERBY-PROPERTIES index=chunk_by_tag\n";
  private static final String OVERLAPPING =
      "WHERE tag = ? AND tier = ? AND latest >= ? AND earliest <= ?";

  /** Where a chunk lies in time, in microseconds. */
  record Extent(long id, long earliest, long latest) {}

  /** The chunks of a tier that have to go: those of these tags, up to that id. */
  record Excess(Set<Integer> tags, long upTo) {}

  private Chunks() {}

  static void add(Sql sql, int tag, List<Point> points) throws SQLException, IOException {
    LongSummaryStatistics times = points.stream().mapToLong(Point::time).summaryStatistics();
    insert(sql, Tier.DETAIL, tag, times.getMin(), times.getMax(), Point.packSeries(points));
  }

  static List<Extent> details(Sql sql, int tag, long first, long last)
      throws SQLException, IOException {
    return sql.query(
        "SELECT id, earliest, latest" + BY_TAG + OVERLAPPING,
        row -> new Extent(row.getLong(1), row.getLong(2), row.getLong(3)),
        tag,
        Tier.DETAIL.code,
        first,
        last);
  }

  static List<Point> points(Sql sql, long id) throws SQLException, IOException {
    return Point.unpackSeries(content(sql, Tier.DETAIL, id));
  }

  /** Gives the cells of all chunks that reach into the range. */
  static void cells(Sql sql, int tag, long first, long last, Consumer<Cell> taker)
      throws SQLException, IOException {
    for (Tier tier : Tier.values()) {
      sql.forEach(
          "SELECT content" + BY_TAG + OVERLAPPING,
          row -> tier.cells(row.getBytes(1)).forEach(taker),
          tag,
          tier.code,
          first,
          last);
    }
  }

  static Optional<Excess> excess(Sql sql, Tier tier, long room) throws SQLException, IOException {
    long total =
        sql.number("SELECT SUM(CAST(bytes AS BIGINT))" + BY_AGE + "WHERE tier = ?", tier.code);
    if (total <= room) {
      return Optional.empty();
    }
    AtomicLong left = new AtomicLong(total);
    AtomicLong upTo = new AtomicLong();
    Set<Integer> tags = new TreeSet<>();
    sql.forEach(
        "SELECT id, tag, bytes" + BY_AGE + "WHERE tier = ? ORDER BY id",
        row -> {
          if (left.getAndAdd(-row.getLong(3)) > room * (1 - SHED)) {
            upTo.set(row.getLong(1));
            tags.add(row.getInt(2));
          }
        },
        tier.code);
    return Optional.of(new Excess(tags, upTo.get()));
  }

  /**
   * Moves a tag's oldest chunks to the next tier, if there is one, and says whether more remain.
   */
  static boolean coarsen(Sql sql, Tier tier, int tag, long upTo) throws SQLException, IOException {
    List<Long> ids =
        sql.query(
            "SELECT id" + BY_TAG + "WHERE tag = ? AND tier = ? AND id <= ? ORDER BY id",
            row -> row.getLong(1),
            tag,
            tier.code,
            upTo);
    List<Long> batch = ids.subList(0, Math.min(ids.size(), MERGED_AT_ONCE));
    Optional<Tier> coarser = tier.coarser();
    if (coarser.isPresent()) {
      List<Cell> cells = new ArrayList<>();
      for (long id : batch) {
        cells.addAll(tier.cells(content(sql, tier, id)));
      }
      summarise(sql, coarser.get(), tag, cells);
    }
    for (long id : batch) {
      sql.update("DELETE FROM chunk WHERE tier = ? AND id = ?", tier.code, id);
    }
    return ids.size() > batch.size();
  }

  private static void summarise(Sql sql, Tier tier, int tag, List<Cell> fine)
      throws SQLException, IOException {
    NavigableMap<Long, Cell> cells = new TreeMap<>();
    fine.stream()
        .map(cell -> cell.onGrid(0, tier.step))
        .forEach(cell -> cells.merge(cell.start(), cell, Cell::plus));
    if (!cells.isEmpty()) {
      byte[] content = Cell.pack(List.copyOf(cells.values()));
      insert(sql, tier, tag, cells.firstKey(), cells.lastKey() + tier.step - 1, content);
    }
  }

  private static byte[] content(Sql sql, Tier tier, long id) throws SQLException, IOException {
    return sql.first(
            "SELECT content" + BY_AGE + "WHERE tier = ? AND id = ?",
            row -> row.getBytes(1),
            tier.code,
            id)
        .orElseThrow(
            () -> new SQLException("chunk " + id + " is in one index and not in the other"));
  }

  private static void insert(
      Sql sql, Tier tier, int tag, long earliest, long latest, byte[] content) throws SQLException {
    sql.update(
        "INSERT INTO chunk (tier, tag, earliest, latest, bytes, content) VALUES (?, ?, ?, ?, ?, ?)",
        tier.code,
        tag,
        earliest,
        latest,
        content.length + OVERHEAD,
        content);
  }
}
