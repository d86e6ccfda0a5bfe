/** Keeps the data folder within its quota and its disk, backed up, and in repair. */
@NullMarked
package io.windhover.engine.upkeep;

import org.jspecify.annotations.NullMarked;
