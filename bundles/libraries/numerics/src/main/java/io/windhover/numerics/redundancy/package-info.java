/** What several channels that see one motion can tell about each other. */
@NullMarked
package io.windhover.numerics.redundancy;

import org.jspecify.annotations.NullMarked;
