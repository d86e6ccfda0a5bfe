package io.windhover.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What a file holds, before any configuration is applied.
 *
 * @param format such as {@code TDMS}
 * @param time when the first sample was taken, if the content says
 * @param columns at least one; a time column is not among them
 */
public record SampleFile(String format, Optional<Instant> time, List<Column> columns) {
  public SampleFile {
    columns = List.copyOf(columns);
  }

  /** Reads a file in whichever format its content shows. */
  public static SampleFile read(Path file) throws IOException {
    return Limits.withinMemory(file, () -> Formats.of(file).read(file));
  }
}
