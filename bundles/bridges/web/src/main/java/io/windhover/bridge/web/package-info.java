/** Publishes every tag over HTTP, on the Felix HTTP whiteboard. */
@NullMarked
package io.windhover.bridge.web;

import org.jspecify.annotations.NullMarked;
