/** What drivers of live sources share: mapping conditions, and trying again. */
@NullMarked
package io.windhover.acquisition;

import org.jspecify.annotations.NullMarked;
