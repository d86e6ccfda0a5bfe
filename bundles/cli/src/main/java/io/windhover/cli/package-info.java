/** The {@code windhover} command. */
@NullMarked
package io.windhover.cli;

import org.jspecify.annotations.NullMarked;
