/** Reads MATLAB's MAT 5. */
@NullMarked
package io.windhover.formats.mat;

import org.jspecify.annotations.NullMarked;
