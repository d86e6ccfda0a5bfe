/** A seeded turbine whose true state is known, for the demo, tests and benchmarks. */
@NullMarked
package io.windhover.simulation;

import org.jspecify.annotations.NullMarked;
