package io.windhover.cli.appliance;

import io.windhover.engine.backup.Restoration;
import io.windhover.serving.PrivateFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A data folder that this process has to itself. The lock is the operating system's, so it ends
 * with the process, however that ends.
 */
final class DataFolder implements AutoCloseable {

  private final Path path;
  private final FileChannel lock;

  private DataFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Also completes a restore that a power cut broke off. */
  static DataFolder lock(Path folder) throws IOException {
    Path path = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    FileChannel lock = PrivateFiles.open(path.resolve("lock"));
    if (lock.tryLock() == null) {
      lock.close();
      throw new IOException(
          folder + ": another Windhover is running on it; see windhover status --data " + folder);
    }
    try {
      new Restoration(path).finish();
    } catch (IOException e) {
      lock.close();
      throw e;
    }
    return new DataFolder(path.toAbsolutePath().normalize(), lock);
  }

  Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
