/** Writes the distribution's bill of materials during the build. It is not shipped. */
@NullMarked
package io.windhover.bom;

import org.jspecify.annotations.NullMarked;
