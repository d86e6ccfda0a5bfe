/** The commands that run the appliance, or ask it. */
@NullMarked
package io.windhover.cli.appliance;

import org.jspecify.annotations.NullMarked;
