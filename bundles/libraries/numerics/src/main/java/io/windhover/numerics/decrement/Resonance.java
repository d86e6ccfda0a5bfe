package io.windhover.numerics.decrement;

import io.windhover.numerics.modal.Shape;

/**
 * A decaying oscillation in the signatures: a mode, or a forced line.
 *
 * @param frequency undamped, in Hz
 * @param damping as a fraction of critical
 * @param shape in the channels' own units
 */
public record Resonance(double frequency, double damping, Shape shape) {}
