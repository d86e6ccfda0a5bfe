package io.windhover.engine.backup;

import io.windhover.engine.journal.FileJournal;
import io.windhover.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What of a data folder goes into a backup: every folder that is not known to be transient. */
final class Contents {

  static final String DATABASE = "database";

  /** These belong to the computer and not to the turbine. A restore leaves them where they are. */
  private static final Set<String> LOCAL =
      Set.of(
          "framework",
          "control",
          "log",
          "inbox",
          "damaged",
          "lost+found",
          Restoration.WORK,
          Restoration.REPLACED);

  /** It would take a restored database back to another past. */
  static final String FALLBACK = "fallback";

  /** Of the journal, enough for the monitors that were not yet through with the newest. */
  private static final int NEWEST_ENTRIES = 20;

  private static final long NEWEST_BYTES = 100_000_000;

  private Contents() {}

  /** The folders that a restore replaces. */
  static List<Path> folders(Path dataFolder) throws IOException {
    try (Stream<Path> children = Files.list(dataFolder)) {
      return children
          .filter(Files::isDirectory)
          .filter(folder -> !LOCAL.contains(name(folder)))
          .sorted()
          .toList();
    }
  }

  static boolean belongs(String folder) {
    return !LOCAL.contains(folder) && !folder.equals(FALLBACK) && !folder.equals("lock");
  }

  /**
   * The files by their names in the archive. {@code database} is at rest, and no newer than the
   * rest.
   */
  static SortedMap<String, Path> files(Path dataFolder, Path database) throws IOException {
    SortedMap<String, Path> files = new TreeMap<>();
    add(files, DATABASE, database);
    files.keySet().removeIf(name -> name.endsWith(".lck") || name.startsWith(DATABASE + "/tmp/"));
    for (Path folder : folders(dataFolder)) {
      String name = name(folder);
      if (name.equals(FileJournal.ENTRIES)) {
        newestEntries(folder).forEach(entry -> files.put(name + "/" + name(entry), entry));
      } else if (belongs(name) && !name.equals(DATABASE)) {
        add(files, name, folder);
      }
    }
    return files;
  }

  /** Newest first. */
  static List<Path> newestEntries(Path journal) throws IOException {
    List<Path> all = new ArrayList<>(Folders.contents(journal));
    all.removeIf(file -> !name(file).endsWith(".rec"));
    Collections.reverse(all);
    List<Path> newest = new ArrayList<>();
    long bytes = 0;
    for (Path entry : all.subList(0, Math.min(all.size(), NEWEST_ENTRIES))) {
      bytes += entry.toFile().length();
      if (newest.isEmpty() || bytes <= NEWEST_BYTES) {
        newest.add(entry);
      }
    }
    return newest;
  }

  static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  /**
   * Root may be reading, so a link is not followed; but a backup must not lack a folder unnoticed.
   */
  private static void add(Map<String, Path> files, String name, Path folder) throws IOException {
    if (Files.isSymbolicLink(folder)) {
      throw new IOException(
          folder + " is a link, which a backup does not follow; move the folder there instead");
    }
    for (Path file : Folders.contents(folder)) {
      if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        files.put(name + "/" + folder.relativize(file), file);
      }
    }
  }
}
