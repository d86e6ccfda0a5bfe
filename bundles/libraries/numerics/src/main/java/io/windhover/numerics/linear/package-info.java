/**
 * The dense algebra of the hot paths; EJML does the rest. A matrix is an array of rows, and nearly
 * all work is adding multiples of rows to a row, which Java's compiler turns into vector
 * instructions. Each decomposition computes only the part that is asked for.
 */
@NullMarked
package io.windhover.numerics.linear;

import org.jspecify.annotations.NullMarked;
