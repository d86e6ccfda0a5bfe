/** The store, in embedded Derby. */
@NullMarked
package io.windhover.store.derby;

import org.jspecify.annotations.NullMarked;
