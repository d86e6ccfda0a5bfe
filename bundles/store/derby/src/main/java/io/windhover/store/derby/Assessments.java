package io.windhover.store.derby;

import io.windhover.api.monitor.Data;
import io.windhover.store.Commit;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Which monitor is through with which recording, and what it shared about it. */
final class Assessments {

  private Assessments() {}

  static void add(Sql sql, Commit commit) throws SQLException, IOException {
    long cursor = cursors(sql).getOrDefault(commit.monitor(), 0L);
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
    sql.update(
        "INSERT INTO assessment VALUES (?, ?, ?)",
        commit.sequence(),
        commit.monitor(),
        shared == null ? null : DataFormat.encode(shared));
  }

  static void rewind(Sql sql, String monitor, long cursor) throws SQLException {
    sql.update("UPDATE monitor_cursor SET sequence = ? WHERE monitor = ?", cursor, monitor);
    sql.update("DELETE FROM assessment WHERE sequence > ? AND monitor = ?", cursor, monitor);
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
        "SELECT shared FROM assessment WHERE sequence = ? AND monitor = ? AND shared IS NOT NULL",
        row -> DataFormat.decode(row.getBytes(1)),
        sequence,
        monitor);
  }

  static void pruneBefore(Sql sql, long sequence) throws SQLException {
    sql.update("DELETE FROM assessment WHERE sequence < ?", sequence);
  }
}
