/** Reads measurement files and tables of conditions, and writes WAV. */
@NullMarked
package io.windhover.formats;

import org.jspecify.annotations.NullMarked;
