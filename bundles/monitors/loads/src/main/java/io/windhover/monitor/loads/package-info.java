/** Loads at any height, fatigue and remaining life. */
@NullMarked
package io.windhover.monitor.loads;

import org.jspecify.annotations.NullMarked;
