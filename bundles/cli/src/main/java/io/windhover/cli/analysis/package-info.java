/** The commands that work on files. */
@NullMarked
package io.windhover.cli.analysis;

import org.jspecify.annotations.NullMarked;
