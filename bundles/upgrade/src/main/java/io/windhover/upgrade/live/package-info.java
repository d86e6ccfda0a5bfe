/** Replaces bundles in the running framework, and watches over them afterwards. */
@NullMarked
package io.windhover.upgrade.live;

import org.jspecify.annotations.NullMarked;
