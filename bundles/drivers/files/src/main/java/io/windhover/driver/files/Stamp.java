package io.windhover.driver.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What changes when a file is written to or replaced. */
record Stamp(long size, Instant modified, @Nullable Object fileKey) {
  /** Empty if there is no plain file. */
  static Optional<Stamp> of(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.isRegularFile()
          ? Optional.of(
              new Stamp(
                  attributes.size(),
                  attributes.lastModifiedTime().toInstant(),
                  attributes.fileKey()))
          : Optional.empty();
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
