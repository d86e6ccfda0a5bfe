/** Damping from free vibration. */
@NullMarked
package io.windhover.numerics.decay;

import org.jspecify.annotations.NullMarked;
