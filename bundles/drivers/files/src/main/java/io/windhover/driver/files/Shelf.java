package io.windhover.driver.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A folder for files that have been dealt with. It overwrites none, and deletes the oldest. */
final class Shelf {
  private static final String REASON = ".reason.txt";

  /** A small file still takes a block of the disk. */
  private static final long BLOCK_BYTES = 4096;

  /** Leaves room for the suffixes within the 255 bytes that file systems allow. */
  private static final int MAX_NAME_BYTES = 220;

  private final Path folder;
  private final long limit;

  /** At least what the folder holds; at first so much that it gets counted. */
  private long bytes;

  Shelf(Path folder, long limitBytes) {
    this.folder = folder;
    limit = limitBytes;
    bytes = limitBytes;
  }

  /** Moves a file here, with a reason beside it if there is one. */
  void store(Path file, Optional<String> reason) throws IOException {
    Files.createDirectories(folder);
    Path target = placeFor(file);
    bytes += Files.size(file) + 2 * BLOCK_BYTES;
    if (reason.isPresent()) {
      Files.write(reasonOf(target), (reason.get() + "\n").getBytes(StandardCharsets.UTF_8));
    }
    if (Files.exists(target)) {
      Files.delete(file);
    } else {
      Files.move(file, target);
    }
    if (bytes > limit) {
      trim(reason.isPresent() ? Set.of(target, reasonOf(target)) : Set.of());
    }
  }

  /** A free name, or that of a file with the same name and content. */
  private Path placeFor(Path file) throws IOException {
    String name = usableName(file);
    int dot = name.matches(".+\\.\\p{Alpha}\\w*") ? name.lastIndexOf('.') : name.length();
    Path target = folder.resolve(name);
    // Counting on from the file's time finds a free name at once, however often a name recurs.
    long suffix = Files.getLastModifiedTime(file).toMillis();
    while (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !isSame(file, target)) {
      target = folder.resolve(name.substring(0, dot) + "~" + suffix++ + name.substring(dot));
    }
    return target;
  }

  private static boolean isSame(Path file, Path other) throws IOException {
    return Files.isRegularFile(other, LinkOption.NOFOLLOW_LINKS)
        && Files.isReadable(file)
        && Files.mismatch(file, other) < 0;
  }

  /** The name as it is, unless it is too long or the system's character set cannot spell it. */
  private static String usableName(Path file) {
    String name = String.valueOf(file.getFileName());
    if (name.indexOf('\ufffd') < 0
        && name.getBytes(StandardCharsets.UTF_8).length <= MAX_NAME_BYTES) {
      return name;
    }
    String plain = name.replaceAll("[^ -~]", "_");
    return plain.substring(Math.max(0, plain.length() - MAX_NAME_BYTES));
  }

  private static Path reasonOf(Path file) {
    return file.resolveSibling(usableName(file) + REASON);
  }

  /** Goes a tenth below the limit, so that the folder is not listed again for every file. */
  private void trim(Set<Path> spared) throws IOException {
    List<Map.Entry<Path, Stamp>> oldestFirst = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(
          file -> Stamp.of(file).ifPresent(stamp -> oldestFirst.add(Map.entry(file, stamp))));
    }
    oldestFirst.sort(Comparator.comparing(entry -> entry.getValue().modified()));
    bytes = oldestFirst.stream().mapToLong(entry -> entry.getValue().size() + BLOCK_BYTES).sum();
    long goal = bytes > limit ? limit - limit / 10 : limit;
    for (Map.Entry<Path, Stamp> entry : oldestFirst) {
      if (bytes > goal && !spared.contains(entry.getKey())) {
        Files.deleteIfExists(entry.getKey());
        Files.deleteIfExists(reasonOf(entry.getKey()));
        bytes -= entry.getValue().size() + BLOCK_BYTES;
      }
    }
  }
}
