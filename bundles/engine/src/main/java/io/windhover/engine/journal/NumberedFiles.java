package io.windhover.engine.journal;

import io.windhover.store.Folders;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A folder of files named by number, within a quota. A file appears whole or not at all. Not safe
 * for threads.
 */
final class NumberedFiles {

  private static final Logger LOG = LoggerFactory.getLogger(NumberedFiles.class);

  private static final int DIGITS = 12;

  /** Writes one file's bytes. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path folder;
  private final String suffix;
  private final long quota;
  private final int most;
  private final NavigableMap<Long, Long> sizes = new TreeMap<>();
  private long totalSize;

  /** Past {@code quota} bytes or {@code most} files the lowest numbers go, but never the last. */
  NumberedFiles(Path folder, String suffix, long quota, int most) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.suffix = suffix;
    this.quota = quota;
    this.most = most;
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, "[0-9]".repeat(DIGITS) + suffix)) {
      for (Path file : files) {
        index(Long.parseLong(file.getFileName().toString().substring(0, DIGITS)));
      }
    }
  }

  /** Adds or replaces a file, durably. Those with a {@code wanted} number are the last to go. */
  void put(long number, Content content, Set<Long> wanted) throws IOException {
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
    while (sizes.size() > most || (totalSize > quota && sizes.size() > 1)) {
      Set<Long> older = sizes.headMap(sizes.lastKey()).keySet();
      delete(
          older.stream()
              .filter(each -> !wanted.contains(each))
              .findFirst()
              .orElse(sizes.firstKey()));
    }
  }

  void delete(long number) throws IOException {
    Files.deleteIfExists(file(number));
    totalSize -= size(number);
    sizes.remove(number);
  }

  /** 0 if there is no such file. */
  long size(long number) {
    return sizes.getOrDefault(number, 0L);
  }

  long sizeAbove(long number) {
    return sizes.tailMap(number, false).values().stream().mapToLong(Long::longValue).sum();
  }

  long highest() {
    return sizes.isEmpty() ? 0 : sizes.lastKey();
  }

  NavigableSet<Long> numbers() {
    return Collections.unmodifiableNavigableSet(sizes.navigableKeySet());
  }

  Path file(long number) {
    return folder.resolve(String.format(Locale.ROOT, "%012d", number) + suffix);
  }

  private void index(long number) throws IOException {
    long size = Files.size(file(number));
    Long replaced = sizes.put(number, size);
    totalSize += size - (replaced == null ? 0 : replaced);
  }

  /** A rename survives a power cut only once its folder is flushed. */
  private void syncFolder() {
    try {
      Folders.flush(folder);
    } catch (IOException e) {
      LOG.debug("{} cannot be flushed on this file system", folder, e);
    }
  }
}
