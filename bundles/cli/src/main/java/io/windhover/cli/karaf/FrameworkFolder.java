package io.windhover.cli.karaf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where Karaf may write. It is made anew at every start, so that neither a power cut nor a replaced
 * program can leave anything behind that stops a boot.
 */
record FrameworkFolder(Path root) {

  /** Clears what the last run left, and copies Karaf's configuration from the program. */
  static FrameworkFolder renew(Path home, Path data) throws IOException {
    FrameworkFolder folder = new FrameworkFolder(data.resolve("framework"));
    for (Path part : List.of(folder.etc(), folder.cache(), folder.tmp(), folder.upgraded())) {
      delete(part);
      Files.createDirectories(part);
    }
    try (Stream<Path> files = Files.list(home.resolve("etc"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        // Files.copy would carry over the permissions of a read-only program.
        Files.write(folder.etc().resolve(file.getFileName()), Files.readAllBytes(file));
      }
    }
    return folder;
  }

  Path etc() {
    return root.resolve("etc");
  }

  Path cache() {
    return root.resolve("cache");
  }

  /** Where upgrades are unpacked. */
  Path upgraded() {
    return root.resolve("system");
  }

  Path tmp() {
    return root.resolve("tmp");
  }

  private static void delete(Path tree) throws IOException {
    if (Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(tree)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
