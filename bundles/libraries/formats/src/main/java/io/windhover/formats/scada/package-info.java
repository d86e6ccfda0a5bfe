/** Finds a turbine's rows and the columns of its conditions in a SCADA export. */
@NullMarked
package io.windhover.formats.scada;

import org.jspecify.annotations.NullMarked;
