/** Runs monitors over the journal, and commits what they find. */
@NullMarked
package io.windhover.engine;

import org.jspecify.annotations.NullMarked;
