/** What the commands share. */
@NullMarked
package io.windhover.cli.common;

import org.jspecify.annotations.NullMarked;
