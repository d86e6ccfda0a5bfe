package io.windhover.store.derby;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prepared statements on one connection. Values are always bound, never spliced into the text. */
final class Sql {

  /** The width of the columns for free text. */
  private static final int MAX_TEXT = 2000;

  private static final long MICROS_PER_SECOND = 1_000_000;

  /** Makes a value of the row that a result set stands on. */
  @FunctionalInterface
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException, IOException;
  }

  /** Takes the row that a result set stands on. */
  @FunctionalInterface
  interface RowVisitor {
    void visit(ResultSet row) throws SQLException, IOException;
  }

  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();

  Sql(Connection connection) {
    this.connection = connection;
  }

  /** Returns the number of rows changed. */
  int update(String statement, @Nullable Object... values) throws SQLException {
    return bind(statement, values).executeUpdate();
  }

  /** Updates, or inserts if no row matched. Both statements take the same values in one order. */
  void upsert(String update, String insert, @Nullable Object... values) throws SQLException {
    if (update(update, values) == 0) {
      update(insert, values);
    }
  }

  <T> List<T> query(String statement, RowReader<T> reader, @Nullable Object... values)
      throws SQLException, IOException {
    List<T> found = new ArrayList<>();
    forEach(statement, row -> found.add(reader.read(row)), values);
    return found;
  }

  /** For more rows than should be in memory at once. */
  void forEach(String statement, RowVisitor visitor, @Nullable Object... values)
      throws SQLException, IOException {
    try (ResultSet rows = bind(statement, values).executeQuery()) {
      while (rows.next()) {
        visitor.visit(rows);
      }
    }
  }

  /** The one number that the statement gives; 0 for none. */
  long number(String statement, @Nullable Object... values) throws SQLException, IOException {
    return first(statement, row -> row.getLong(1), values).orElse(0L);
  }

  <T> Optional<T> first(String statement, RowReader<T> reader, @Nullable Object... values)
      throws SQLException, IOException {
    return query(statement, reader, values).stream().findFirst();
  }

  /** Free text cut to its column, since a long reason must not block a commit. */
  static String clipped(String text) {
    return text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT - 1) + "…";
  }

  static Instant instant(ResultSet row, String column) throws SQLException {
    return instant(row.getLong(column));
  }

  static Instant instant(long micros) {
    return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
  }

  static @Nullable Instant instantOrNull(ResultSet row, String column) throws SQLException {
    return row.getObject(column) == null ? null : instant(row, column);
  }

  private PreparedStatement bind(String text, @Nullable Object[] values) throws SQLException {
    PreparedStatement statement = statements.get(text);
    if (statement == null) {
      statement = connection.prepareStatement(text);
      statements.put(text, statement);
    }
    for (int index = 0; index < values.length; index++) {
      Object value = values[index];
      statement.setObject(
          index + 1, value instanceof Instant time ? Long.valueOf(micros(time)) : value);
    }
    return statement;
  }

  static long micros(Instant time) {
    // A query may be open-ended, with a bound far beyond what we can add and subtract.
    long limit = Long.MAX_VALUE / MICROS_PER_SECOND / 4;
    return Math.max(-limit, Math.min(limit, time.getEpochSecond())) * MICROS_PER_SECOND
        + time.getNano() / 1000;
  }
}
