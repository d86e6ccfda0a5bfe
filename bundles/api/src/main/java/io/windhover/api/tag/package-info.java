/** What bridges publish: tags, their readings, and alarms. */
@NullMarked
@Version("1.0.0")
package io.windhover.api.tag;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
