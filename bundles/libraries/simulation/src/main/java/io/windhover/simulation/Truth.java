package io.windhover.simulation;

import io.windhover.api.recording.Conditions;
import io.windhover.mechanics.drivetrain.Signature;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * What the simulated turbine really was during one recording.
 *
 * @param modes the four lowest of each plane, by order and fore-aft first; none if no tower is
 *     measured
 * @param losses the percent of its stiffness that each place has lost, for every place of a
 *     measured tower
 * @param strengths of each planned fault of the drivetrain, in dB against the healthy signal; minus
 *     infinity until it sets in
 * @param sensorFaults how far each planned one has come, from 0 to 1, under {@code channel.kind}
 * @param others about blades and ultrasonic paths, by their columns in {@code truth.csv}
 */
public record Truth(
    Instant time,
    Conditions conditions,
    List<Mode> modes,
    Map<String, Double> losses,
    Map<Signature, Double> strengths,
    Map<String, Double> sensorFaults,
    Map<String, Double> others) {

  static final int ORDERS = 4;

  /**
   * A bending mode.
   *
   * @param order 1 for the lowest of its plane
   * @param frequency undamped, in Hz
   * @param damping in percent of critical, the air's share included
   */
  public record Mode(Plane plane, int order, double frequency, double damping) {}

  /** The mode of that plane with that order, from 1 to 4. */
  public Mode mode(Plane plane, int order) {
    return modes.stream()
        .filter(mode -> mode.plane() == plane && mode.order() == order)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no mode of order " + order + " is kept"));
  }
}
