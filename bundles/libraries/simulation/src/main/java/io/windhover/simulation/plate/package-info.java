/** Guided waves between piezo patches on a laminate plate. */
@NullMarked
package io.windhover.simulation.plate;

import org.jspecify.annotations.NullMarked;
