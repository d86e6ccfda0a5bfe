/** Identifies a structure's modes in each recording, and follows them under lasting numbers. */
@NullMarked
package io.windhover.monitor.modes;

import org.jspecify.annotations.NullMarked;
