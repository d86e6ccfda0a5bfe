package io.windhover.store.derby;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Brings a database to the present schema. Its version is the number of migrations applied. */
final class Schema {

  private static final String NO_SUCH_TABLE = "42X05";

  private Schema() {}

  /**
   * The scripts in order. Only ever append: a released script never changes. Raise the format of
   * backups with each, so that an older release refuses them.
   */
  static List<String> migrations() {
    return Stream.of("001-initial.sql").map(Schema::script).toList();
  }

  /** Each script commits with its version, and Derby's DDL rolls back, so a kill is harmless. */
  static void migrate(Connection connection, List<String> outstanding) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (String migration : outstanding) {
        for (String command : migration.replaceAll("(?m)^--.*$", "").strip().split(";\\s*", 0)) {
          statement.execute(command);
        }
        statement.execute("UPDATE schema_version SET version = version + 1");
        connection.commit();
      }
    }
  }

  static int version(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      try (ResultSet row = statement.executeQuery("SELECT version FROM schema_version")) {
        row.next();
        return row.getInt(1);
      } catch (SQLException e) {
        if (!NO_SUCH_TABLE.equals(e.getSQLState())) {
          throw e;
        }
        statement.execute(
            "CREATE TABLE schema_version (version INT NOT NULL, commits BIGINT NOT NULL)");
        statement.execute("INSERT INTO schema_version VALUES (0, 0)");
        return 0;
      }
    }
  }

  private static String script(String name) {
    try (InputStream in = Objects.requireNonNull(Schema.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
