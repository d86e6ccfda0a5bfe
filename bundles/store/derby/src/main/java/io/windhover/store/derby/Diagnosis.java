package io.windhover.store.derby;

import io.windhover.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.Set;

/** Tells damaged files from trouble that passes, and that no restoring would mend. */
final class Diagnosis {

  /** With less room than this, in bytes, any failure may be for want of it. */
  private static final long ROOM_NEEDED = 16_000_000;

  /** An interrupt, another Derby on the same files, a newer Derby's files, and a read-only disk. */
  private static final Set<String> NO_DAMAGE =
      Set.of("08000", "XSDG9", "XSDB6", "XSDB7", "XSLAN", "XSLAP", "XCW00", "25502", "40XD1");

  private static final List<String> SHORTAGES =
      List.of(
          "OutOfMemoryError",
          "No space left",
          "quota exceeded",
          "Too many open files",
          "Cannot allocate memory");

  private Diagnosis() {}

  /** Reads every row, and compares every index with its table. */
  static void examine(Connection connection) throws SQLException, IOException {
    Sql sql = new Sql(connection);
    sql.forEach(
        """
        SELECT schemaname, tablename, SYSCS_UTIL.SYSCS_CHECK_TABLE(schemaname, tablename)
          FROM sys.sysschemas s JOIN sys.systables t ON s.schemaid = t.schemaid""",
        table -> {
          if (table.getString(1).equals("APP")) {
            sql.forEach("SELECT * FROM " + table.getString(2), Diagnosis::readBlobs);
          }
        });
    connection.commit();
  }

  static boolean hasRoom(Path dataFolder) {
    return dataFolder.toFile().getUsableSpace() >= ROOM_NEEDED;
  }

  static boolean mayPass(SQLException failure, Path dataFolder, Path database) throws IOException {
    for (Throwable link : failure) {
      if ((link instanceof SQLException e && NO_DAMAGE.contains(String.valueOf(e.getSQLState())))
          || SHORTAGES.stream().anyMatch(link.toString()::contains)) {
        return true;
      }
    }
    return !hasRoom(dataFolder)
        || !Folders.contents(database).stream()
            .allMatch(path -> Files.isReadable(path) && Files.isWritable(path));
  }

  private static void readBlobs(ResultSet row) throws SQLException {
    for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
      if (row.getMetaData().getColumnType(column) == Types.BLOB) {
        row.getBytes(column);
      }
    }
  }
}
