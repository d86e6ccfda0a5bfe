/** Faulty sensors, put into any recording, simulated or measured. */
@NullMarked
package io.windhover.simulation.sensors;

import org.jspecify.annotations.NullMarked;
