package io.windhover.store.derby;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import org.apache.derby.jdbc.EmbeddedDataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts and stops Derby's databases. */
final class Derby {

  private static final Logger LOG = LoggerFactory.getLogger(Derby.class);

  /** Derby reports a successful shutdown as an error: of its engine, or of one database. */
  private static final Set<String> SHUT_DOWN = Set.of("XJ015", "08006");

  private Derby() {}

  /** Derby writes this file last when it creates a database. */
  static boolean isComplete(Path folder) {
    return Files.exists(folder.resolve("service.properties"));
  }

  /** Creates the database if the folder is missing. */
  static Connection connect(Path folder) throws SQLException {
    EmbeddedDataSource source = new EmbeddedDataSource();
    source.setDatabaseName(folder.toString());
    if (!Files.exists(folder)) {
      source.setCreateDatabase("create");
    } else if (!isComplete(folder)) {
      throw new SQLException("service.properties is missing");
    }
    Connection connection = source.getConnection();
    connection.setAutoCommit(false);
    return connection;
  }

  static void disconnect(Connection connection) {
    try (connection) {
      connection.rollback();
    } catch (SQLException e) {
      LOG.debug("The connection was lost already", e);
    }
  }

  static void shutDown(Path folder) {
    EmbeddedDataSource source = new EmbeddedDataSource();
    source.setDatabaseName(folder.toString());
    shutDown(source);
  }

  /** Nothing else uses the engine, and its threads would pin old bundles. */
  static void shutDownEngine() {
    shutDown(new EmbeddedDataSource());
  }

  /** Derby's outer message is often only "see the next exception". */
  static String message(SQLException e) {
    SQLException deepest = e;
    while (deepest.getNextException() != null) {
      deepest = deepest.getNextException();
    }
    Throwable cause = deepest.getCause();
    if (cause instanceof RuntimeException) {
      // What Derby stumbled over in a damaged file would tell nobody anything.
      return "Derby failed on its files (" + cause.getClass().getSimpleName() + ")";
    }
    return Sql.clipped(String.valueOf(deepest.getMessage()).lines().findFirst().orElse(""));
  }

  private static void shutDown(EmbeddedDataSource source) {
    source.setShutdownDatabase("shutdown");
    try {
      source.getConnection().close();
    } catch (SQLException e) {
      if (!SHUT_DOWN.contains(String.valueOf(e.getSQLState()))) {
        LOG.debug("Derby did not shut down in order; it will recover at the next start", e);
      }
    }
  }
}
