/** Accepted recordings, in order. */
@NullMarked
package io.windhover.engine.journal;

import org.jspecify.annotations.NullMarked;
