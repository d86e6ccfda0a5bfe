/** Reads a sheet of an Excel workbook as a table. */
@NullMarked
package io.windhover.formats.xlsx;

import org.jspecify.annotations.NullMarked;
