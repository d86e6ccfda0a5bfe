/** Times as files write them, and the sampling rate that follows from them. */
@NullMarked
package io.windhover.formats.time;

import org.jspecify.annotations.NullMarked;
