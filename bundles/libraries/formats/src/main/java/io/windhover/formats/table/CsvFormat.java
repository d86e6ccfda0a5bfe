package io.windhover.formats.table;

import io.windhover.formats.source.Source;
import java.io.IOException;
import java.util.regex.Pattern;

/** A table as text, whatever its separator. Campbell's TOA5 is one too. */
public final class CsvFormat implements TableFormat {
  /** Exports of fixed width pad a text with zero bytes, but never begin with one. */
  private static final Pattern BINARY =
      Pattern.compile("[\\x01-\\x08\\x0e-\\x19]|^.{0,3}\\x00", Pattern.DOTALL);

  @Override
  public boolean recognises(String head) {
    return !BINARY.matcher(head).find();
  }

  @Override
  public Table open(Source source) throws IOException {
    return Table.ofText(source);
  }
}
