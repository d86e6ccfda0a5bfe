/** What the build itself needs. */
@NullMarked
package io.windhover.build;

import org.jspecify.annotations.NullMarked;
