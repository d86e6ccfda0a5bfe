/** Sensor orientation, and damping from the decay after a stop. */
@NullMarked
package io.windhover.monitor.commissioning;

import org.jspecify.annotations.NullMarked;
