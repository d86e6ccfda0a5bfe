package io.windhover.store.derby;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The count of commits, kept beside the database as well as in it. Derby takes a log that was cut
 * short for one that a power cut tore, and opens without a word, with some pages ahead of others.
 * The file is written after each commit and never flushed, so it may lag but cannot lead.
 */
record Witness(Path database) {

  private static final Logger LOG = LoggerFactory.getLogger(Witness.class);

  /** Whether the database was ever in use. */
  boolean exists() {
    return Files.exists(file());
  }

  void note(long commits) {
    try (RandomAccessFile file = new RandomAccessFile(file().toFile(), "rw")) {
      file.write(ByteBuffer.allocate(2 * Long.BYTES).putLong(commits).putLong(~commits).array());
    } catch (IOException e) {
      LOG.debug("The count of commits lags", e);
    }
  }

  void confirm(long commits) throws SQLException {
    long seen = read();
    if (commits < seen) {
      throw new SQLException("its log has lost the last " + (seen - commits) + " commits");
    }
  }

  private long read() {
    try (RandomAccessFile file = new RandomAccessFile(file().toFile(), "r")) {
      long commits = file.readLong();
      return file.readLong() == ~commits ? commits : 0;
    } catch (IOException missingOrTorn) {
      return 0;
    }
  }

  private Path file() {
    return database.resolve("commits");
  }
}
