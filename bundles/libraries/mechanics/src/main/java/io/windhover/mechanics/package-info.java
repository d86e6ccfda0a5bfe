/** The tower as described, and its bending modes. Everything is in SI units. */
@NullMarked
package io.windhover.mechanics;

import org.jspecify.annotations.NullMarked;
