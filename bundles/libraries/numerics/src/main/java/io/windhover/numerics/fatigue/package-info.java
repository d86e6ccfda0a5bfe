/** Counting the cycles of a load history. */
@NullMarked
package io.windhover.numerics.fatigue;

import org.jspecify.annotations.NullMarked;
