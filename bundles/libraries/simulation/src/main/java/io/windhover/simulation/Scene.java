package io.windhover.simulation;

import java.util.List;

/**
 * The state of the turbine during one recording, which all its measurements share.
 *
 * @param seed this recording's own
 * @param faults all that are planned, also those that have not set in at {@code index}
 */
record Scene(int index, Seed seed, OperatingPoint point, List<Fault> faults) {}
