/** Motion from gyroscopes and accelerometers. */
@NullMarked
package io.windhover.numerics.inertial;

import org.jspecify.annotations.NullMarked;
