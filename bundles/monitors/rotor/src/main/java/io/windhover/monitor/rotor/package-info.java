/** Ice, stiffness loss and pitch faults of blades. */
@NullMarked
package io.windhover.monitor.rotor;

import org.jspecify.annotations.NullMarked;
