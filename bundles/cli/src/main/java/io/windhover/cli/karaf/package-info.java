/** Hosts the distribution's Karaf in the command line's own process. */
@NullMarked
package io.windhover.cli.karaf;

import org.jspecify.annotations.NullMarked;
