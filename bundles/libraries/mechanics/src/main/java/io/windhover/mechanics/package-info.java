/** The tower or its substructures as described, and their modes. Everything is in SI units. */
@NullMarked
package io.windhover.mechanics;

import org.jspecify.annotations.NullMarked;
