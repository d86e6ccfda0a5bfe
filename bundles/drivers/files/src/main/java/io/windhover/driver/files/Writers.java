package io.windhover.driver.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Asks Linux which files are open for writing. It tells of this user's processes; root's of all.
 */
final class Writers {
  private static final Path PROC = Path.of("/proc");

  private Writers() {}

  /** The names of such files in a folder; none where the system does not tell. */
  static Set<Path> in(Path folder) throws IOException {
    Path real = folder.toRealPath();
    Set<Path> names = new HashSet<>();
    for (Path process : list(PROC, "[0-9]*")) {
      for (Path descriptor : list(process.resolve("fd"), "*")) {
        writtenThrough(descriptor, real).ifPresent(names::add);
      }
    }
    return names;
  }

  /** A descriptor's link has the owner's write permission if it is open for writing. */
  private static Optional<Path> writtenThrough(Path descriptor, Path folder) {
    try {
      Path target = Files.readSymbolicLink(descriptor);
      boolean writing =
          folder.equals(target.getParent())
              && Files.getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS)
                  .contains(PosixFilePermission.OWNER_WRITE);
      return writing ? Optional.of(folder.relativize(target)) : Optional.empty();
    } catch (IOException closedMeanwhile) {
      return Optional.empty();
    }
  }

  private static List<Path> list(Path folder, String glob) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, glob)) {
      listing.forEach(entries::add);
      return entries;
    } catch (IOException | DirectoryIteratorException goneOrNotOurs) {
      return List.of();
    }
  }
}
