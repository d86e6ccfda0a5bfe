package io.windhover.formats.lvm;

import io.windhover.formats.Column;
import io.windhover.formats.SampleFile;
import io.windhover.formats.source.Format;
import io.windhover.formats.source.Source;
import io.windhover.formats.table.Row;
import io.windhover.formats.table.TextRows;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** LabVIEW's text format (.lvm): a header, then segments of rows that may each have their own. */
public final class LvmFormat implements Format {
  private static final String MAGIC = "LabVIEW Measurement";

  @Override
  public boolean recognises(String head) {
    return head.startsWith(MAGIC);
  }

  @Override
  public SampleFile read(Source source) throws IOException {
    try (TextRows rows = rows(source)) {
      Row row = new Row(source);
      LvmHeader header = LvmHeader.first(source, rows, row);
      Optional<Instant> time = header.start();
      LvmSamples samples = new LvmSamples(source, header);
      while (rows.read(row)) {
        if (LvmHeader.begins(row)) {
          Optional<LvmHeader> next = LvmHeader.read(source, rows, row);
          if (next.isPresent()) {
            samples.continueWith(next.get(), row);
          }
        } else if (row.width() > 0) {
          samples.add(row);
        }
      }
      List<Column> columns = samples.columns();
      return source.holds("LVM", time, columns);
    }
  }

  @Override
  public Optional<Instant> time(Source source) throws IOException {
    try (TextRows rows = rows(source)) {
      return LvmHeader.first(source, rows, new Row(source)).start();
    }
  }

  /** The separator is whatever follows the name of the first tag. */
  private static TextRows rows(Source source) throws IOException {
    Matcher tag = Pattern.compile("_Version([\\t,;])").matcher(source.head());
    return new TextRows(source, tag.find() ? tag.group(1).charAt(0) : '\t', false);
  }
}
