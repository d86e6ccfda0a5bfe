/** Where on a tower to put sensors. */
@NullMarked
package io.windhover.mechanics.placement;

import org.jspecify.annotations.NullMarked;
