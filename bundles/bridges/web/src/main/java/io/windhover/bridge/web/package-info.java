/** Serves the page, its JSON API and Prometheus metrics, on the Felix HTTP whiteboard. */
@NullMarked
package io.windhover.bridge.web;

import org.jspecify.annotations.NullMarked;
