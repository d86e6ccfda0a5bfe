package io.windhover.store.derby;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Alarm.Acknowledgement;
import io.windhover.api.tag.Status;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;

/** The alarms, past and present. */
final class AlarmLog {

  private static final int KEPT = 10_000;
  private static final String LAST_OF_EACH_TAG = "(SELECT MAX(id) FROM alarm GROUP BY tag)";

  private AlarmLog() {}

  static void save(Sql sql, Alarm alarm) throws SQLException {
    Acknowledgement noted = alarm.acknowledgement();
    sql.update("DELETE FROM alarm WHERE id = ?", alarm.id());
    sql.update(
        "INSERT INTO alarm VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        alarm.id(),
        alarm.tag(),
        alarm.severity().name(),
        Sql.clipped(alarm.reason()),
        alarm.raised(),
        alarm.cleared(),
        noted == null ? null : noted.time(),
        noted == null ? null : Sql.clipped(noted.user()),
        noted == null ? null : Sql.clipped(noted.comment()));
    sql.update(
        "DELETE FROM alarm WHERE id <= ? AND id NOT IN " + LAST_OF_EACH_TAG, alarm.id() - KEPT);
  }

  static List<Alarm> last(Sql sql) throws SQLException, IOException {
    return sql.query(
        "SELECT * FROM alarm WHERE id IN " + LAST_OF_EACH_TAG + " ORDER BY id", AlarmLog::read);
  }

  static List<Alarm> past(Sql sql, long beforeId, int limit) throws SQLException, IOException {
    return sql.query(
        "SELECT * FROM alarm WHERE id < ? ORDER BY id DESC FETCH FIRST ? ROWS ONLY",
        AlarmLog::read,
        beforeId,
        limit);
  }

  private static Alarm read(ResultSet row) throws SQLException {
    Instant noted = Sql.instantOrNull(row, "acknowledged");
    return new Alarm(
        row.getLong("id"),
        row.getString("tag"),
        Status.valueOf(row.getString("severity")),
        row.getString("reason"),
        Sql.instant(row, "raised"),
        Sql.instantOrNull(row, "cleared"),
        noted == null
            ? null
            : new Acknowledgement(
                row.getString("acknowledged_by"), noted, row.getString("remark")));
  }
}
