/** Access to {@code turbine.yaml}, with errors that name the line. */
@NullMarked
@Version("1.0.0")
package io.windhover.api.settings;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
