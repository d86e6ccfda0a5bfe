/** Change on ultrasonic paths between piezo patches. */
@NullMarked
package io.windhover.monitor.ultrasonic;

import org.jspecify.annotations.NullMarked;
