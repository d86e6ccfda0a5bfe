package io.windhover.formats.table;

import io.windhover.formats.SampleFile;
import io.windhover.formats.source.Format;
import io.windhover.formats.source.Source;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;

/** A format that holds a table: a row for each instant, and a column for each channel. */
public interface TableFormat extends Format {

  Table open(Source source) throws IOException;

  @Override
  default SampleFile read(Source source) throws IOException {
    try (Table table = open(source)) {
      return new SampleTable(table).read();
    }
  }

  @Override
  default Optional<Instant> time(Source source) throws IOException {
    try (Table table = open(source)) {
      return new SampleTable(table).firstTime();
    }
  }
}
