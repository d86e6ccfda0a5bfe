package io.windhover.formats.table;

import java.io.Closeable;
import java.io.IOException;

/** The rows of a text or a sheet, from the top. */
public interface Rows extends Closeable {

  /** Starts at the top, as often as it is asked. */
  interface Opener {
    Rows open() throws IOException;
  }

  /** Fills in the next row; false if there is none. */
  boolean read(Row row) throws IOException;

  /** Whether a row ends with its last value, and not with the table's last column. */
  default boolean omitsEmptyCells() {
    return false;
  }
}
