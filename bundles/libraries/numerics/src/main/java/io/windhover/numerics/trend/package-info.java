/** Where a slowly changing value is heading, from a history of bounded size. */
@NullMarked
package io.windhover.numerics.trend;

import org.jspecify.annotations.NullMarked;
