/** The running appliance, as drivers and bridges see it. */
@NullMarked
@Version("1.0.0")
package io.windhover.api.appliance;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
