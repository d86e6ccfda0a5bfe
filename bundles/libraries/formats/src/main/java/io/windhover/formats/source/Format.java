package io.windhover.formats.source;

import io.windhover.formats.SampleFile;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;

/** A kind of measurement file. To add one, implement this and list it in {@code Formats}. */
public interface Format {
  /**
   * Whether a file that begins like this is of this kind.
   *
   * @param head see {@link Source#head}
   */
  boolean recognises(String head);

  SampleFile read(Source source) throws IOException;

  /** The time of the first sample, as far as that is known without reading the samples. */
  default Optional<Instant> time(Source source) throws IOException {
    return Optional.empty();
  }
}
