package io.windhover.store.derby;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.apache.derby.jdbc.EmbeddedDataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One Derby database, opened at first use and again after any failure. */
final class Database implements AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(Database.class);

  /** Derby reports a successful shutdown of its engine as an error with this state. */
  private static final String SHUT_DOWN = "XJ015";

  /** Work that is committed whole or not at all. */
  @FunctionalInterface
  interface Transaction<T> {
    T run(Sql sql) throws SQLException, IOException;
  }

  /** A transaction without a result. */
  @FunctionalInterface
  interface Change {
    void run(Sql sql) throws SQLException, IOException;
  }

  private record Session(Connection connection, Sql sql) {}

  private final Path folder;
  private final List<String> migrations;
  private @Nullable Session session;
  private boolean closed;

  Database(Path folder, List<String> migrations) {
    this.folder = folder.toAbsolutePath();
    this.migrations = migrations;
  }

  synchronized <T> T call(Transaction<T> transaction) throws IOException {
    if (closed) {
      throw new IOException(folder + ": the database is closed");
    }
    // Derby closes the connection of a thread that it finds interrupted.
    boolean interrupted = Thread.interrupted();
    boolean committed = false;
    try {
      Session open = session();
      T result = transaction.run(open.sql);
      open.connection.commit();
      committed = true;
      return result;
    } catch (SQLException e) {
      throw new IOException(folder + ": " + deepestMessage(e), e);
    } finally {
      if (!committed) {
        disconnect();
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  void change(Change change) throws IOException {
    call(
        sql -> {
          change.run(sql);
          return true;
        });
  }

  /** Stops Derby's whole engine: nothing else uses it, and its threads would pin old bundles. */
  @Override
  public synchronized void close() {
    closed = true;
    disconnect();
    EmbeddedDataSource engine = new EmbeddedDataSource();
    engine.setShutdownDatabase("shutdown");
    try {
      engine.getConnection().close();
    } catch (SQLException e) {
      if (!SHUT_DOWN.equals(e.getSQLState())) {
        LOG.warn("Derby did not shut down in order; it will recover at the next start", e);
      }
    }
  }

  private Session session() throws SQLException, IOException {
    if (session == null) {
      if (folder.toString().contains(";")) {
        throw new IOException(folder + ": Derby cannot use a path with a semicolon; rename it");
      }
      EmbeddedDataSource source = new EmbeddedDataSource();
      source.setDatabaseName(folder.toString());
      if (!Files.exists(folder.resolve("service.properties"))) {
        setAsideUnfinished();
        source.setCreateDatabase("create");
      }
      Connection connection = source.getConnection();
      session = new Session(connection, new Sql(connection));
      connection.setAutoCommit(false);
      Schema.migrate(connection, migrations, folder);
    }
    return session;
  }

  /** Derby writes service.properties last, and refuses a folder that a kill left without it. */
  private void setAsideUnfinished() throws IOException {
    if (Files.exists(folder)) {
      Path aside = folder;
      for (int number = 1; Files.exists(aside); number++) {
        aside = folder.resolveSibling(folder.getFileName() + "-unfinished-" + number);
      }
      Files.move(folder, aside);
      LOG.warn("{} was no complete database and is now {}", folder, aside);
    }
  }

  private void disconnect() {
    if (session != null) {
      try (Connection connection = session.connection) {
        connection.rollback();
      } catch (SQLException e) {
        LOG.debug("The connection was lost already", e);
      }
      session = null;
    }
  }

  /** Derby's outer message is often only "see the next exception". */
  private static String deepestMessage(SQLException e) {
    SQLException deepest = e;
    while (deepest.getNextException() != null) {
      deepest = deepest.getNextException();
    }
    return String.valueOf(deepest.getMessage());
  }
}
