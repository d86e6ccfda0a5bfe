/** Random decrement signatures, and the modes in them. */
@NullMarked
package io.windhover.numerics.decrement;

import org.jspecify.annotations.NullMarked;
