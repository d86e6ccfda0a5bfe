/** The driver that takes its recordings from a simulated turbine. */
@NullMarked
package io.windhover.driver.simulator;

import org.jspecify.annotations.NullMarked;
