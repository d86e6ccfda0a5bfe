package io.windhover.store.derby;

import io.windhover.api.monitor.Data;
import io.windhover.store.Job;
import io.windhover.store.SavedState;
import io.windhover.store.StateChange;
import io.windhover.store.Tenure;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The release that owns each monitor's state, and what earlier releases would return to. */
final class Checkpoints {

  private record Checkpoint(long id, String release, long cursor) {}

  private Checkpoints() {}

  static Optional<Tenure> tenure(Sql sql, String monitor) throws SQLException, IOException {
    Map<String, Long> cursors =
        newestFirst(sql, monitor).stream()
            .collect(Collectors.toMap(Checkpoint::release, Checkpoint::cursor));
    return sql.first(
        "SELECT version, published FROM tenure WHERE monitor = ?",
        row -> new Tenure(row.getString(1), row.getLong(2), cursors),
        monitor);
  }

  static void handOver(Sql sql, String monitor, String release) throws SQLException, IOException {
    Optional<Tenure> before = tenure(sql, monitor);
    if (before.isPresent()) {
      keep(sql, monitor, before.get().release());
    }
    sql.update("DELETE FROM checkpoint WHERE monitor = ? AND version = ?", monitor, release);
    for (Checkpoint old :
        newestFirst(sql, monitor).stream().skip(Tenure.CHECKPOINTS_KEPT).toList()) {
      sql.update("DELETE FROM checkpoint WHERE id = ?", old.id);
    }
    appoint(sql, monitor, release, before.map(Tenure::published).orElse(0L));
  }

  static void handBack(Sql sql, String monitor, String release) throws SQLException, IOException {
    sql.update(
        "DELETE FROM checkpoint WHERE monitor = ? AND id >= ?",
        monitor,
        restore(sql, monitor, release));
  }

  static void handAside(Sql sql, String monitor, String release) throws SQLException, IOException {
    keep(sql, monitor, tenure(sql, monitor).orElseThrow().release());
    sql.update("DELETE FROM checkpoint WHERE id = ?", restore(sql, monitor, release));
  }

  /** Gives the id of the checkpoint. */
  private static long restore(Sql sql, String monitor, String release)
      throws SQLException, IOException {
    Checkpoint checkpoint =
        newestFirst(sql, monitor).stream()
            .filter(each -> each.release.equals(release))
            .findFirst()
            .orElseThrow(() -> new IOException(monitor + " has no checkpoint of " + release));
    long published = tenure(sql, monitor).map(Tenure::published).orElse(0L);
    appoint(sql, monitor, release, Math.max(published, Assessments.cursor(sql, monitor)));
    States.drop(sql, monitor);
    List<StateChange> states =
        sql.query(
            "SELECT * FROM checkpoint_state WHERE checkpoint = ?",
            row ->
                StateChange.between(
                    new Job(monitor, row.getString("measurement")),
                    Data.EMPTY,
                    States.read(row, DataFormat.decode(row.getBytes("content")))),
            checkpoint.id);
    for (StateChange state : states) {
      States.apply(sql, state);
    }
    Assessments.rewind(sql, monitor, checkpoint.cursor);
    return checkpoint.id;
  }

  private static void keep(Sql sql, String monitor, String release)
      throws SQLException, IOException {
    sql.update(
        "INSERT INTO checkpoint (monitor, version, sequence) VALUES (?, ?, ?)",
        monitor,
        release,
        Assessments.cursor(sql, monitor));
    long id = newestFirst(sql, monitor).get(0).id;
    for (Job job : States.jobs(sql, monitor)) {
      SavedState state = States.load(sql, job).orElseThrow();
      sql.update(
          "INSERT INTO checkpoint_state VALUES (?, ?, ?, ?, ?)",
          id,
          job.measurement(),
          state.version(),
          state.learningSince(),
          DataFormat.encode(state.data()));
    }
  }

  private static void appoint(Sql sql, String monitor, String release, long published)
      throws SQLException {
    sql.upsert(
        "UPDATE tenure SET version = ?, published = ? WHERE monitor = ?",
        "INSERT INTO tenure (version, published, monitor) VALUES (?, ?, ?)",
        release,
        published,
        monitor);
  }

  private static List<Checkpoint> newestFirst(Sql sql, String monitor)
      throws SQLException, IOException {
    return sql.query(
        "SELECT id, version, sequence FROM checkpoint WHERE monitor = ? ORDER BY id DESC",
        row -> new Checkpoint(row.getLong(1), row.getString(2), row.getLong(3)),
        monitor);
  }
}
