/** Who may do what, and the record of who did. Private, like its parent package. */
@NullMarked
@Version("1.0.0")
package io.windhover.api.internal.access;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
