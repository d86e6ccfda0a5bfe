/** Publishes tags, alarms and plots over HTTP, on the Felix HTTP whiteboard. */
@NullMarked
package io.windhover.bridge.web;

import org.jspecify.annotations.NullMarked;
