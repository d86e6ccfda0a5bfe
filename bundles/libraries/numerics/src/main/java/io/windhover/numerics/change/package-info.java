/** Tests of whether a series or a distribution has changed. */
@NullMarked
package io.windhover.numerics.change;

import org.jspecify.annotations.NullMarked;
