package io.windhover.simulation.rotor;

import java.util.function.DoubleUnaryOperator;

/**
 * What is wrong with one blade during a run.
 *
 * @param ice kg/m on its outer half
 * @param stiffness the share of its bending stiffness that is left, by the metres from the root
 * @param sticksAt the second at which its pitch drive stops; infinite for never or long ago
 */
public record BladeCondition(double ice, DoubleUnaryOperator stiffness, double sticksAt) {}
