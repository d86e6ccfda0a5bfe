package io.windhover.store.derby;

import io.windhover.api.monitor.Data;
import io.windhover.store.Job;
import io.windhover.store.SavedState;
import io.windhover.store.StateChange;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** Monitor state, a row for each top-level entry, so that only what changed is written. */
final class States {

  private States() {}

  static void apply(Sql sql, StateChange change) throws SQLException, IOException {
    Job job = change.job();
    SavedState state = change.state();
    sql.upsert(
        "UPDATE state_version SET version = ?, learning = ? WHERE monitor = ? AND measurement = ?",
        "INSERT INTO state_version (version, learning, monitor, measurement) VALUES (?, ?, ?, ?)",
        state.version(),
        state.learningSince(),
        job.monitor(),
        job.measurement());
    for (String name : change.removed()) {
      sql.update(
          "DELETE FROM state_entry WHERE monitor = ? AND measurement = ? AND name = ?",
          job.monitor(),
          job.measurement(),
          name);
    }
    for (String name : change.changed()) {
      sql.upsert(
          "UPDATE state_entry SET content = ? WHERE monitor = ? AND measurement = ? AND name = ?",
          "INSERT INTO state_entry (content, monitor, measurement, name) VALUES (?, ?, ?, ?)",
          DataFormat.encode(state.data().only(name)),
          job.monitor(),
          job.measurement(),
          name);
    }
  }

  static List<Job> jobs(Sql sql, String monitor) throws SQLException, IOException {
    return sql.query(
        "SELECT measurement FROM state_version WHERE monitor = ?",
        row -> new Job(monitor, row.getString(1)),
        monitor);
  }

  static void drop(Sql sql, String monitor) throws SQLException {
    sql.update("DELETE FROM state_entry WHERE monitor = ?", monitor);
    sql.update("DELETE FROM state_version WHERE monitor = ?", monitor);
  }

  static Optional<SavedState> load(Sql sql, Job job) throws SQLException, IOException {
    Data data =
        sql
            .query(
                "SELECT content FROM state_entry WHERE monitor = ? AND measurement = ?",
                row -> DataFormat.decode(row.getBytes(1)),
                job.monitor(),
                job.measurement())
            .stream()
            .reduce(Data.EMPTY, Data::withAll);
    return sql.first(
        "SELECT version, learning FROM state_version WHERE monitor = ? AND measurement = ?",
        row -> read(row, data),
        job.monitor(),
        job.measurement());
  }

  static SavedState read(ResultSet row, Data data) throws SQLException {
    return new SavedState(row.getInt("version"), Sql.instant(row, "learning"), data);
  }
}
