/** Modes and hints of place from random decrement signatures. */
@NullMarked
package io.windhover.monitor.nodes;

import org.jspecify.annotations.NullMarked;
