/** Reads the Universal File Format's data sets 58 and 58b. */
@NullMarked
package io.windhover.formats.uff;

import org.jspecify.annotations.NullMarked;
