package io.windhover.store.derby;

import io.windhover.store.Arrival;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The ledger of journalled recordings. */
final class Arrivals {

  private static final long MAX_KEPT = 200_000;

  /** With its two index entries, and a source of usual length. */
  private static final int ROW_BYTES = 400;

  private Arrivals() {}

  static void enter(Sql sql, Arrival arrival) throws SQLException {
    sql.update(
        "INSERT INTO arrival VALUES (?, ?, ?, ?, ?, ?, ?)",
        arrival.sequence(),
        arrival.fingerprint(),
        arrival.measurement(),
        Sql.clipped(arrival.source()),
        arrival.time(),
        arrival.arrived(),
        arrival.learningSince());
    withdrawRequest(sql, arrival.measurement());
    sql.upsert(
        "UPDATE last_arrival SET sequence = ? WHERE measurement = ?",
        "INSERT INTO last_arrival (sequence, measurement) VALUES (?, ?)",
        arrival.sequence(),
        arrival.measurement());
  }

  static boolean knows(Sql sql, String fingerprint) throws SQLException, IOException {
    return sql.first("SELECT 1 FROM arrival WHERE fingerprint = ?", row -> true, fingerprint)
        .isPresent();
  }

  static List<Arrival> last(Sql sql) throws SQLException, IOException {
    return sql.query(
        "SELECT a.* FROM last_arrival l JOIN arrival a ON a.sequence = l.sequence", Arrivals::read);
  }

  static void requestLearning(Sql sql, String measurement) throws SQLException {
    withdrawRequest(sql, measurement);
    sql.update("INSERT INTO learning_request VALUES (?)", measurement);
  }

  static boolean isLearningRequested(Sql sql, String measurement) throws SQLException, IOException {
    return sql.first("SELECT 1 FROM learning_request WHERE measurement = ?", row -> 1, measurement)
        .isPresent();
  }

  static Optional<Instant> time(Sql sql, long sequence) throws SQLException, IOException {
    return sql.first(
        "SELECT measured FROM arrival WHERE sequence = ?",
        row -> Sql.instant(row, "measured"),
        sequence);
  }

  /** The ledger outlasts the journal, so that late copies are still recognised. */
  static void trim(Sql sql, long room) throws SQLException, IOException {
    long sequence =
        sql.number("SELECT MAX(sequence) FROM last_arrival") - Math.min(MAX_KEPT, room / ROW_BYTES);
    sql.update(
        "DELETE FROM arrival WHERE sequence < ? AND sequence NOT IN (SELECT sequence FROM last_arrival)",
        sequence);
  }

  private static void withdrawRequest(Sql sql, String measurement) throws SQLException {
    sql.update("DELETE FROM learning_request WHERE measurement = ?", measurement);
  }

  private static Arrival read(ResultSet row) throws SQLException {
    return new Arrival(
        row.getLong("sequence"),
        row.getString("fingerprint"),
        row.getString("measurement"),
        row.getString("source"),
        Sql.instant(row, "measured"),
        Sql.instant(row, "arrived"),
        Sql.instant(row, "learning"));
  }
}
