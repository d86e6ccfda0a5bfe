/** The engine without a framework or a disk, for the command line. */
@NullMarked
package io.windhover.engine.replay;

import org.jspecify.annotations.NullMarked;
