/**
 * What the engine asks of a store, and upgrades of the engine. Private to the three: importing it
 * takes a mandatory attribute, and it may change in any release.
 */
@NullMarked
@Version("1.0.0")
package io.windhover.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
