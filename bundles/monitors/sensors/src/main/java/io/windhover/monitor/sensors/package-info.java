/** Finds, isolates and names faulty sensors on a structure. Start at {@code Diagnosis}. */
@NullMarked
package io.windhover.monitor.sensors;

import org.jspecify.annotations.NullMarked;
