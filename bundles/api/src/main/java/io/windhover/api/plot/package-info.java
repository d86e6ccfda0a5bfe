/** Evidence in a few generic forms that any bridge can draw. */
@NullMarked
@Version("1.0.0")
package io.windhover.api.plot;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
