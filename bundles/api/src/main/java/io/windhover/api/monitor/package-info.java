/** What a monitor implements. Start at {@link io.windhover.api.monitor.Monitor}. */
@NullMarked
@Version("1.0.0")
package io.windhover.api.monitor;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
