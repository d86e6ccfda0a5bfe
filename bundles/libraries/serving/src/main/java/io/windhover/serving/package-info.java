/** Ports, threads and private files, for bundles that keep running. */
@NullMarked
package io.windhover.serving;

import org.jspecify.annotations.NullMarked;
