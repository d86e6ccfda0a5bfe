package io.windhover.engine.journal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A folder with a file for each entry. A file appears whole or not at all, and never changes. */
public final class FileJournal implements Journal {

  private static final Logger LOG = LoggerFactory.getLogger(FileJournal.class);

  /** Bounds the index and the folder where recordings are tiny. */
  private static final int MAX_ENTRIES = 100_000;

  private static final String SUFFIX = ".rec";
  private static final int DIGITS = 12;

  private final Path folder;
  private final long quota;
  private final NavigableMap<Long, Long> sizes = new TreeMap<>();
  private long totalSize;

  /** Lets monitors that work on one recording share one copy of its samples. */
  private final Map<Long, WeakReference<Entry>> inUse = new HashMap<>();

  /** Opens the folder. Past {@code quota} bytes the oldest entries go, but never the newest. */
  public FileJournal(Path folder, long quota) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.quota = quota;
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, "[0-9]".repeat(DIGITS) + SUFFIX)) {
      for (Path file : files) {
        sizes.put(
            Long.parseLong(file.getFileName().toString().substring(0, DIGITS)), Files.size(file));
      }
    }
    totalSize = sizes.values().stream().mapToLong(Long::longValue).sum();
  }

  @Override
  public synchronized void append(Entry entry) throws IOException {
    long sequence = entry.arrival().sequence();
    if (sequence <= last()) {
      throw new IllegalArgumentException("the journal is past " + sequence);
    }
    Path partial = folder.resolve("partial");
    try {
      try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
        EntryFormat.write(entry, out);
        out.getFD().sync();
      }
      Files.move(partial, file(sequence), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(partial);
      throw new IOException(folder + ": cannot write to the journal: " + e.getMessage(), e);
    }
    syncFolder();
    long size = Files.size(file(sequence));
    sizes.put(sequence, size);
    totalSize += size;
    share(entry);
    keepQuota();
  }

  @Override
  public synchronized long last() {
    return sizes.isEmpty() ? 0 : sizes.lastKey();
  }

  @Override
  public synchronized long after(long sequence) {
    Long next = sizes.higherKey(sequence);
    return next == null ? 0 : next;
  }

  @Override
  public synchronized Entry read(long sequence) throws IOException {
    WeakReference<Entry> shared = inUse.get(sequence);
    Entry entry = shared == null ? null : shared.get();
    if (entry == null) {
      entry = EntryFormat.read(file(sequence));
      share(entry);
    }
    return entry;
  }

  private void share(Entry entry) {
    inUse.values().removeIf(reference -> reference.get() == null);
    inUse.put(entry.arrival().sequence(), new WeakReference<>(entry));
  }

  private void keepQuota() throws IOException {
    while (sizes.size() > MAX_ENTRIES || (totalSize > quota && sizes.size() > 1)) {
      Map.Entry<Long, Long> oldest = sizes.pollFirstEntry();
      totalSize -= oldest.getValue();
      inUse.remove(oldest.getKey());
      Files.deleteIfExists(file(oldest.getKey()));
    }
  }

  /** A rename survives a power cut only once its folder is flushed. */
  private void syncFolder() {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException e) {
      LOG.debug("{} cannot be flushed on this file system", folder, e);
    }
  }

  private Path file(long sequence) {
    return folder.resolve(String.format(Locale.ROOT, "%012d", sequence) + SUFFIX);
  }
}
