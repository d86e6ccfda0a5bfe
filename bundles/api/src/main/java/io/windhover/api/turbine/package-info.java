/** The turbine and its measurements, as {@code turbine.yaml} describes them. */
@NullMarked
@Version("1.0.0")
package io.windhover.api.turbine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
