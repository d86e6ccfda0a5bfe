/** Detects structural change from the vibration alone, against a learned healthy state. */
@NullMarked
package io.windhover.monitor.structure;

import org.jspecify.annotations.NullMarked;
