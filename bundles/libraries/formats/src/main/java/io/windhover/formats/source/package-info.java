/** A file's bytes and lines, and the limits on them: what every reader starts from. */
@NullMarked
package io.windhover.formats.source;

import org.jspecify.annotations.NullMarked;
