/** Publishes statuses and numbers as input registers over Modbus TCP. */
@NullMarked
package io.windhover.bridge.modbus;

import org.jspecify.annotations.NullMarked;
