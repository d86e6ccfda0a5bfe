package io.windhover.engine.journal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A folder of files named by number, within a quota. A file appears whole or not at all. Not safe
 * for threads.
 */
final class NumberedFiles {

  private static final Logger LOG = LoggerFactory.getLogger(NumberedFiles.class);

  /** Bounds the index and the folder where files are tiny. */
  private static final int MAX_FILES = 100_000;

  private static final String SUFFIX = ".rec";
  private static final int DIGITS = 12;

  /** Writes one file's bytes. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path folder;
  private final long quota;
  private final NavigableMap<Long, Long> sizes = new TreeMap<>();
  private long totalSize;

  /** Past {@code quota} bytes the lowest numbers go, but never the last file. */
  NumberedFiles(Path folder, long quota) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.quota = quota;
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, "[0-9]".repeat(DIGITS) + SUFFIX)) {
      for (Path file : files) {
        index(Long.parseLong(file.getFileName().toString().substring(0, DIGITS)));
      }
    }
  }

  /** Adds or replaces a file, durably. */
  void put(long number, Content content) throws IOException {
    Path partial = folder.resolve("partial");
    try {
      try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
        content.writeTo(out);
        out.getFD().sync();
      }
      Files.move(partial, file(number), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(partial);
      throw new IOException(folder + ": cannot be written to: " + e.getMessage(), e);
    }
    syncFolder();
    index(number);
    while (sizes.size() > MAX_FILES || (totalSize > quota && sizes.size() > 1)) {
      Map.Entry<Long, Long> oldest = sizes.pollFirstEntry();
      totalSize -= oldest.getValue();
      Files.deleteIfExists(file(oldest.getKey()));
    }
  }

  NavigableSet<Long> numbers() {
    return Collections.unmodifiableNavigableSet(sizes.navigableKeySet());
  }

  Path file(long number) {
    return folder.resolve(String.format(Locale.ROOT, "%012d", number) + SUFFIX);
  }

  private void index(long number) throws IOException {
    long size = Files.size(file(number));
    Long replaced = sizes.put(number, size);
    totalSize += size - (replaced == null ? 0 : replaced);
  }

  /** A rename survives a power cut only once its folder is flushed. */
  private void syncFolder() {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException e) {
      LOG.debug("{} cannot be flushed on this file system", folder, e);
    }
  }
}
