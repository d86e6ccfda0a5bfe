/** Reads {@code turbine.yaml} and finds the keys in it that nobody knows. */
@NullMarked
package io.windhover.settings;

import org.jspecify.annotations.NullMarked;
