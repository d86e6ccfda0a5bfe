/**
 * What Windhover's own bundles agree on among themselves. Private: importing it takes a mandatory
 * attribute, and it may change in any release.
 */
@NullMarked
@Version("1.0.0")
package io.windhover.api.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
