/** Estimating a structure's response where no sensor is. */
@NullMarked
package io.windhover.numerics.expansion;

import org.jspecify.annotations.NullMarked;
