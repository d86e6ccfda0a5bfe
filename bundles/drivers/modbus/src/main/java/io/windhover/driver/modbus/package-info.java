/** Polls the operating conditions from Modbus devices, over TCP and serial lines. */
@NullMarked
package io.windhover.driver.modbus;

import org.jspecify.annotations.NullMarked;
