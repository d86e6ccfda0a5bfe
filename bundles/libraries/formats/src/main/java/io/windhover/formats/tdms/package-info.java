/** Reads National Instruments' TDMS. */
@NullMarked
package io.windhover.formats.tdms;

import org.jspecify.annotations.NullMarked;
