package io.windhover.numerics.modal;

/**
 * A natural vibration. Each scatter is a standard deviation: that among the model orders together
 * with the least that a recording of this length allows.
 *
 * @param frequency undamped, in Hz
 * @param damping as a fraction of critical
 * @param shape in the channels' own units
 */
public record Mode(
    double frequency,
    double frequencyScatter,
    double damping,
    double dampingScatter,
    Shape shape) {}
