package io.windhover.store.derby;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One Derby database, opened at first use. See {@link io.windhover.store.DurableStore}. */
final class Database implements AutoCloseable {

  /** So many failures of Derby's storage that no examination explains are damage all the same. */
  private static final int MAX_UNEXPLAINED = 3;

  /** After so many commits without a failure, some days' worth, the earlier ones are forgotten. */
  private static final int FORGOTTEN_AFTER = 10_000;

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

  /** Work on the files, beside the transactions. */
  @FunctionalInterface
  interface Copying {
    void run(Fallback fallback) throws SQLException, IOException;
  }

  private record Session(Connection connection, Sql sql) {}

  private final Path folder;
  private final Path dataFolder;
  private final List<String> migrations;
  private final Fallback fallback;
  private final Witness witness;
  private @Nullable Session session;
  private volatile @Nullable String failure;
  private long commits;
  private long commitsAtFailure;
  private int unexplained;
  private boolean copyHasFailed;
  private boolean opened;
  private volatile boolean closed;

  Database(Path dataFolder, List<String> migrations) {
    this.dataFolder = dataFolder.toAbsolutePath();
    this.migrations = migrations;
    folder = this.dataFolder.resolve("database");
    fallback = new Fallback(folder);
    witness = new Witness(folder);
  }

  Fallback fallback() {
    return fallback;
  }

  <T> T call(Transaction<T> transaction) throws IOException {
    requireUsable();
    return transact(transaction);
  }

  /** Also before the lock is taken: a repair holds that for minutes, and callers hold their own. */
  private void requireUsable() throws IOException {
    String cause = closed ? "the database is closed" : failure;
    if (cause != null) {
      throw new IOException(folder + ": " + cause);
    }
  }

  private synchronized <T> T transact(Transaction<T> transaction) throws IOException {
    requireUsable();
    // Derby closes the connection of a thread that it finds interrupted.
    boolean interrupted = Thread.interrupted();
    boolean committed = false;
    try {
      if (!opened) {
        open(false);
        opened = true;
      }
      Session open = session();
      T result = transaction.run(open.sql);
      open.connection.commit();
      committed = true;
      return result;
    } catch (SQLException e) {
      throw failed(e);
    } finally {
      if (!committed) {
        disconnect();
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Like {@link #call}, for a transaction that writes. */
  <T> T write(Transaction<T> transaction) throws IOException {
    requireUsable();
    return transactAndCount(transaction);
  }

  private synchronized <T> T transactAndCount(Transaction<T> transaction) throws IOException {
    T result =
        transact(
            sql -> {
              sql.update("UPDATE schema_version SET commits = ?", commits + 1);
              return transaction.run(sql);
            });
    witness.note(++commits);
    if (commits - commitsAtFailure >= FORGOTTEN_AFTER) {
      forgetFailures();
    }
    return result;
  }

  void change(Change change) throws IOException {
    write(
        sql -> {
          change.run(sql);
          return true;
        });
  }

  void copy(Copying copying) throws IOException {
    call(sql -> true);
    try {
      copying.run(fallback);
    } catch (SQLException e) {
      throw Diagnosis.mayPass(e, dataFolder, folder) ? described(e) : failedToCopy(e);
    }
  }

  boolean hasFailed() {
    return failure != null;
  }

  synchronized void repair() throws IOException {
    if (closed || !Diagnosis.hasRoom(dataFolder)) {
      throw new IOException(
          folder + ": " + (closed ? "the database is closed" : "its disk is full"));
    }
    stop();
    open(true);
  }

  void resume() {
    failure = null;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      disconnect();
      fallback.shutDownEngine(true);
    }
  }

  private void open(boolean suspect) throws IOException {
    if (folder.toString().contains(";")) {
      throw new IOException(folder + ": Derby cannot use a path with a semicolon; rename it");
    }
    fallback.clearUp();
    try {
      int version = bootOrReplace(suspect);
      if (version > 0 && version < migrations.size()) {
        fallback.renew(fallback.sequence());
      }
      Schema.migrate(session().connection, migrations.subList(version, migrations.size()));
      witness.note(commits);
    } catch (SQLException e) {
      stop();
      throw described(e);
    }
  }

  /** Only what fails twice, with a fresh Derby, room on the disk and access to all, is damage. */
  private int bootOrReplace(boolean suspect) throws SQLException, IOException {
    try {
      return boot(suspect);
    } catch (SQLException once) {
      stop();
    }
    try {
      return boot(true);
    } catch (SQLException e) {
      stop();
      if (Diagnosis.mayPass(e, dataFolder, folder)) {
        throw e;
      }
      fallback.replaceDatabase(e);
      forgetFailures();
      return boot(false);
    }
  }

  /** Returns the version of the schema. */
  private int boot(boolean examine) throws SQLException, IOException {
    if (!Files.exists(folder) && fallback.exists()) {
      throw new SQLException("its folder is missing");
    }
    if (unexplained >= MAX_UNEXPLAINED) {
      throw new SQLException(failure);
    }
    Session open = session();
    if (open.connection.isReadOnly()) {
      // So Derby opens what it cannot write to, and so it would stay.
      throw new SQLException("it cannot be written to", "25502");
    }
    int version = Schema.version(open.connection);
    if (version > migrations.size()) {
      throw new IOException(
          "%s: the database has schema %d, but this Windhover knows only up to %d; run the newer release"
              .formatted(folder, version, migrations.size()));
    }
    commits = open.sql.number("SELECT commits FROM schema_version");
    witness.confirm(commits);
    if (examine) {
      Diagnosis.examine(open.connection);
    }
    open.connection.commit();
    return version;
  }

  /** A value that does not fit, or an interrupt, costs only the transaction. */
  private synchronized IOException failed(SQLException e) throws IOException {
    String state = String.valueOf(e.getSQLState());
    if (!state.startsWith("22") && !state.equals("08000") && failure == null) {
      failure = Derby.message(e);
      commitsAtFailure = commits;
      if (state.startsWith("XS") && !Diagnosis.mayPass(e, dataFolder, folder)) {
        unexplained++;
      }
    }
    return described(e);
  }

  /**
   * The fault may be the copy's alone. So it has the database examined, but is not held against it;
   * and only once, or each new try at a backup would stop the monitors again.
   */
  private synchronized IOException failedToCopy(SQLException e) {
    if (!copyHasFailed && failure == null) {
      copyHasFailed = true;
      failure = Derby.message(e);
      commitsAtFailure = commits;
    }
    return described(e);
  }

  private void forgetFailures() {
    unexplained = 0;
    copyHasFailed = false;
  }

  private IOException described(SQLException e) {
    return new IOException(folder + ": " + Derby.message(e), e);
  }

  private Session session() throws SQLException {
    if (session == null) {
      Connection connection = Derby.connect(folder);
      session = new Session(connection, new Sql(connection));
    }
    return session;
  }

  private void stop() {
    disconnect();
    fallback.shutDownEngine(false);
  }

  private void disconnect() {
    if (session != null) {
      Derby.disconnect(session.connection);
      session = null;
    }
  }
}
