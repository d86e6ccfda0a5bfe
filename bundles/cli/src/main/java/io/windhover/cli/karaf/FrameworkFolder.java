package io.windhover.cli.karaf;

import io.windhover.store.Folders;
import io.windhover.upgrade.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Where Karaf may write. It is made anew at every start, so that neither a power cut nor a replaced
 * program can leave anything behind that stops a boot.
 */
record FrameworkFolder(Path root) {

  /** Clears what the last run left, and copies Karaf's configuration from the program. */
  static FrameworkFolder renew(Layout layout) throws IOException {
    FrameworkFolder folder = new FrameworkFolder(layout.framework());
    Folders.delete(folder.root);
    Files.createDirectories(folder.etc());
    Files.createDirectories(folder.tmp());
    try (Stream<Path> files = Files.list(layout.home().resolve("etc"))) {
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

  Path tmp() {
    return root.resolve("tmp");
  }
}
