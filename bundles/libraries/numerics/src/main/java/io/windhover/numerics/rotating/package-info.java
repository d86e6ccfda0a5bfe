/**
 * The analysis of rotating machines: order tracking, envelopes and cyclic statistics. An order is a
 * frequency in cycles per turn of a reference shaft.
 */
@NullMarked
package io.windhover.numerics.rotating;

import org.jspecify.annotations.NullMarked;
