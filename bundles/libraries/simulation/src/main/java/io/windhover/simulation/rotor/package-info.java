/** A turbine's rotor in turbulent wind, step by step in time, and the sensors on it. */
@NullMarked
package io.windhover.simulation.rotor;

import org.jspecify.annotations.NullMarked;
