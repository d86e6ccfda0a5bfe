/** Capture matrix, power curve and availability. */
@NullMarked
package io.windhover.monitor.operation;

import org.jspecify.annotations.NullMarked;
