/** Transforms, spectra and filters of one channel. */
@NullMarked
package io.windhover.numerics.signal;

import org.jspecify.annotations.NullMarked;
