package io.windhover.monitor.modes;

import io.windhover.numerics.modal.Mode;

/**
 * A mode as one recording shows it.
 *
 * @param shape real, for each of the recording's {@link Channels}
 */
record Sighting(Mode mode, double[] shape) {}
