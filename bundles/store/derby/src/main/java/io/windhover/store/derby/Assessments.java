package io.windhover.store.derby;

import io.windhover.api.monitor.Data;
import io.windhover.store.Commit;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/** Which monitor is through with which recording, and what it shared about it. */
final class Assessments {

  /** What a row and its index entry take besides the content, in bytes. */
  private static final int OVERHEAD = 120;

  private Assessments() {}

  static void add(Sql sql, Commit commit) throws SQLException, IOException {
    long cursor = cursor(sql, commit.monitor());
    if (cursor >= commit.sequence()) {
      throw new IOException(
          "%s is at recording %d, and cannot assess %d again"
              .formatted(commit.monitor(), cursor, commit.sequence()));
    }
    sql.upsert(
        "UPDATE monitor_cursor SET sequence = ? WHERE monitor = ?",
        "INSERT INTO monitor_cursor (sequence, monitor) VALUES (?, ?)",
        commit.sequence(),
        commit.monitor());
    Data shared = commit.shared();
    if (shared != null) {
      byte[] content = DataFormat.encode(shared);
      sql.update(
          "INSERT INTO shared VALUES (?, ?, ?, ?)",
          commit.sequence(),
          commit.monitor(),
          content.length + OVERHEAD,
          content);
    }
  }

  static void rewind(Sql sql, String monitor, long cursor) throws SQLException {
    sql.update("UPDATE monitor_cursor SET sequence = ? WHERE monitor = ?", cursor, monitor);
    sql.update("DELETE FROM shared WHERE sequence > ? AND monitor = ?", cursor, monitor);
  }

  static long cursor(Sql sql, String monitor) throws SQLException, IOException {
    return sql.number("SELECT sequence FROM monitor_cursor WHERE monitor = ?", monitor);
  }

  static Map<String, Long> cursors(Sql sql) throws SQLException, IOException {
    return sql
        .query(
            "SELECT monitor, sequence FROM monitor_cursor",
            row -> Map.entry(row.getString(1), row.getLong(2)))
        .stream()
        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  static Optional<Data> shared(Sql sql, String monitor, long sequence)
      throws SQLException, IOException {
    return sql.first(
        "SELECT content FROM shared WHERE sequence = ? AND monitor = ?",
        row -> DataFormat.decode(row.getBytes(1)),
        sequence,
        monitor);
  }

  /** Keeps what a new monitor could use, as far as there is room, and always what others await. */
  static void trim(Sql sql, long room, long oldest, long assessed)
      throws SQLException, IOException {
    AtomicLong bytes = new AtomicLong();
    AtomicLong upTo = new AtomicLong(oldest - 1);
    sql.forEach(
        "SELECT sequence, bytes FROM shared WHERE sequence >= ? ORDER BY sequence DESC",
        row -> {
          if (bytes.addAndGet(row.getLong(2)) > room) {
            upTo.accumulateAndGet(Math.min(row.getLong(1), assessed), Math::max);
          }
        },
        oldest);
    sql.update("DELETE FROM shared WHERE sequence <= ?", upTo.get());
  }
}
