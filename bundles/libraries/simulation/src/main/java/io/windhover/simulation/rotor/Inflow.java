package io.windhover.simulation.rotor;

/**
 * The air that meets the rotor during one run.
 *
 * @param wind the mean at the hub, in m/s
 * @param turbulence its standard deviation
 * @param temperature in °C
 * @param pitch about what the controller asks for in this wind, in radians
 * @param parked whether the rotor stands on its brake, feathered
 */
public record Inflow(
    double wind, double turbulence, double temperature, double pitch, boolean parked) {}
