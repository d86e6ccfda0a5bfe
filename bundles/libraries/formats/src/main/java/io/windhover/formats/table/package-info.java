/** Reads tables: finds their separator, header, numbers and times. */
@NullMarked
package io.windhover.formats.table;

import org.jspecify.annotations.NullMarked;
