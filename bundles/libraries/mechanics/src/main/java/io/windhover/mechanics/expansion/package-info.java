/** Motion and bending at any height of a tower, from a few sensors. */
@NullMarked
package io.windhover.mechanics.expansion;

import org.jspecify.annotations.NullMarked;
