package io.windhover.formats;

import io.windhover.formats.source.Limits;
import io.windhover.formats.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What a file holds, before any channel is chosen or converted.
 *
 * @param format such as {@code TDMS}
 * @param time when the first sample was taken, if the content says
 * @param columns at least one; a column that is named as the time is not among them
 * @param clockColumns so many first columns of a table without a header only count or tell the time
 * @param notes what was assumed or left out, and what keeps the file from being a recording
 */
public record SampleFile(
    String format,
    Optional<Instant> time,
    List<Column> columns,
    int clockColumns,
    List<String> notes) {
  /** How a note begins that keeps the file from being analysed. */
  public static final String OBJECTION = "not usable as a recording: ";

  public SampleFile {
    columns = List.copyOf(columns);
    notes = List.copyOf(notes);
  }

  /**
   * Reads a file to show it, in whichever format its content has. Missing rows stay missing, and
   * uneven times are only noted.
   */
  public static SampleFile read(Path file, FileSettings settings) throws IOException {
    Source source = Source.toShow(file, settings);
    return Limits.withinMemory(file, () -> Formats.of(source).read(source));
  }
}
