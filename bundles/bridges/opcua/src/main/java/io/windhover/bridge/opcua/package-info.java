/** Publishes tags, their history and alarms over OPC UA. */
@NullMarked
package io.windhover.bridge.opcua;

import org.jspecify.annotations.NullMarked;
