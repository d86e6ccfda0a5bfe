/** Signed packages, and which bundles they make the appliance run. Needs no framework. */
@NullMarked
package io.windhover.upgrade;

import org.jspecify.annotations.NullMarked;
