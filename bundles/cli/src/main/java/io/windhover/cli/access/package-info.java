/** The commands that say who may connect. They work whether or not the appliance runs. */
@NullMarked
package io.windhover.cli.access;

import org.jspecify.annotations.NullMarked;
