package io.windhover.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/** A kind of measurement file. To add one, implement this and list it in {@link Formats}. */
interface Format {
  /**
   * Whether a file that begins like this is of this kind.
   *
   * @param head the first bytes, one character each
   */
  boolean recognises(String head);

  SampleFile read(Path file) throws IOException;

  /** What {@link #read} would give as the time, without reading the samples. */
  default Optional<Instant> time(Path file) throws IOException {
    return Optional.empty();
  }
}
