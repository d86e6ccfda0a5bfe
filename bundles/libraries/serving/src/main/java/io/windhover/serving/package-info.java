/** What bridges that listen on a port share. */
@NullMarked
package io.windhover.serving;

import org.jspecify.annotations.NullMarked;
