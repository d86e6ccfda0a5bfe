/** A three-bladed rotor from a few figures of its data sheet, and the names of its channels. */
@NullMarked
package io.windhover.mechanics.rotor;

import org.jspecify.annotations.NullMarked;
