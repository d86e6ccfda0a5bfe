/** Operating conditions and waveforms from a controller's OPC UA server. It only ever reads. */
@NullMarked
package io.windhover.driver.opcua;

import org.jspecify.annotations.NullMarked;
