/** What drivers deliver: samples, and the conditions they were taken in. */
@NullMarked
@Version("1.0.0")
package io.windhover.api.recording;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
