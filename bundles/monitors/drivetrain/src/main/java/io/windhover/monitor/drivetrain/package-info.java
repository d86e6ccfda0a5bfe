/** Which bearing or gear is damaged, and whether the drivetrain's vibration has changed. */
@NullMarked
package io.windhover.monitor.drivetrain;

import org.jspecify.annotations.NullMarked;
