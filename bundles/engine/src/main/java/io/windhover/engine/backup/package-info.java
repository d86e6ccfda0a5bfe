/** The data folder as one file, and back. */
@NullMarked
package io.windhover.engine.backup;

import org.jspecify.annotations.NullMarked;
