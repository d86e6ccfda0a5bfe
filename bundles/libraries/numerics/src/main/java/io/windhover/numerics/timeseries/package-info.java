/** Models of several channels together, whose samples are {@code double[channel][sample]}. */
@NullMarked
package io.windhover.numerics.timeseries;

import org.jspecify.annotations.NullMarked;
