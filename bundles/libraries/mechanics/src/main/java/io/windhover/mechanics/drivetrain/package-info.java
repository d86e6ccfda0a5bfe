/**
 * The drivetrain as described, and the rates at which its faults would strike. Every rate is an
 * order: events per turn of the rotor, so that times the rotor's speed in Hz it is a frequency.
 */
@NullMarked
package io.windhover.mechanics.drivetrain;

import org.jspecify.annotations.NullMarked;
