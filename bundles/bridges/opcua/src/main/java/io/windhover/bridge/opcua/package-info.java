/** Publishes every tag over OPC UA. */
@NullMarked
package io.windhover.bridge.opcua;

import org.jspecify.annotations.NullMarked;
