package io.windhover.store.derby;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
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

  /** The scripts in order. Only ever append: a released script never changes. */
  static List<String> migrations() {
    return Stream.of("001-initial.sql").map(Schema::script).toList();
  }

  /** Each script commits with its version, and Derby's DDL rolls back, so a kill is harmless. */
  static void migrate(Connection connection, List<String> migrations, Path folder)
      throws SQLException, IOException {
    try (Statement statement = connection.createStatement()) {
      int version = version(statement);
      if (version > migrations.size()) {
        throw new IOException(
            "%s: the database has schema %d, but this Windhover knows only up to %d; run the newer release"
                .formatted(folder, version, migrations.size()));
      }
      for (String migration : migrations.subList(version, migrations.size())) {
        for (String command : migration.replaceAll("(?m)^--.*$", "").strip().split(";\\s*", 0)) {
          statement.execute(command);
        }
        statement.execute("UPDATE schema_version SET version = version + 1");
        connection.commit();
      }
    }
  }

  private static int version(Statement statement) throws SQLException {
    try (ResultSet row = statement.executeQuery("SELECT version FROM schema_version")) {
      row.next();
      return row.getInt(1);
    } catch (SQLException e) {
      if (!NO_SUCH_TABLE.equals(e.getSQLState())) {
        throw e;
      }
      statement.execute("CREATE TABLE schema_version (version INT NOT NULL)");
      statement.execute("INSERT INTO schema_version VALUES (0)");
      return 0;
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
