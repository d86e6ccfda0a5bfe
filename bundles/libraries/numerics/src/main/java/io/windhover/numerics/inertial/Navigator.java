package io.windhover.numerics.inertial;

import io.windhover.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Strapdown integration of one inertial unit, held to aiding positions by an error-state Kalman
 * filter of position, velocity, attitude and both sensors' biases. The frame has z up and is taken
 * not to turn. Not safe for threads.
 */
public final class Navigator {

  /** In m/s². */
  public static final Vector3 GRAVITY = new Vector3(0, 0, -9.80665);

  private static final int POSITION = 0;
  private static final int VELOCITY = 3;
  private static final int ATTITUDE = 6;
  private static final int FORCE_BIAS = 9;
  private static final int RATE_BIAS = 12;
  private static final int STATES = 15;

  /**
   * What a unit senses at one moment, in its own axes.
   *
   * @param force the specific force in m/s²
   * @param rate in rad/s
   */
  public record Sample(Vector3 force, Vector3 rate) {}

  /**
   * A position from elsewhere. It may have been reckoned from the unit's own attitude, as the end
   * of a lever along the unit's z axis is.
   *
   * @param doubt the standard deviation in metres of its error's mean over one second
   * @param leverX by how many metres it moves along the unit's x axis, per radian that the unit's z
   *     axis leans that way
   * @param leverY likewise
   */
  public record Fix(Vector3 position, double doubt, double leverX, double leverY) {}

  /** A standard deviation for each kind of state, in SI units and radians. */
  public record Doubt(
      double position, double velocity, double attitude, double forceBias, double rateBias) {

    private void addTo(double[][] covariance, double weight) {
      double[] deviations = {position, velocity, attitude, forceBias, rateBias};
      for (int state = 0; state < STATES; state++) {
        covariance[state][state] += weight * deviations[state / 3] * deviations[state / 3];
      }
    }
  }

  private final double[][] covariance = new double[STATES][STATES];
  private final Doubt walk;
  private Vector3 position;
  private Vector3 velocity;
  private Attitude attitude;
  private Vector3 forceBias = Vector3.ZERO;
  private Vector3 rateBias = Vector3.ZERO;

  /** Since the last aid: the seconds, and the integral of the specific force in the frame. */
  private double elapsed;

  private Vector3 impulse = Vector3.ZERO;
  private Attitude lastAided;

  /**
   * Starts from a rough state.
   *
   * @param doubt how wrong that may be
   * @param walk how far each state strays by chance in one second
   */
  public Navigator(Vector3 position, Vector3 velocity, Attitude attitude, Doubt doubt, Doubt walk) {
    this.position = position;
    this.velocity = velocity;
    this.attitude = attitude;
    this.walk = walk;
    lastAided = attitude;
    doubt.addTo(covariance, 1);
  }

  public Vector3 position() {
    return position;
  }

  public Attitude attitude() {
    return attitude;
  }

  /** Integrates from one sample to the next, taking both sensors as linear between them. */
  public void advance(Sample from, Sample to, double seconds) {
    Vector3 before = attitude.toFrame(from.force.minus(forceBias));
    Vector3 rate = from.rate.plus(to.rate).times(0.5).minus(rateBias);
    Vector3 coning = from.rate.cross(to.rate).times(seconds / 12);
    attitude = attitude.then(Attitude.of(rate.plus(coning).times(seconds)));
    Vector3 after = attitude.toFrame(to.force.minus(forceBias));
    Vector3 push = before.plus(after).times(seconds / 2);
    Vector3 gain = push.plus(GRAVITY.times(seconds));
    Vector3 jerk = before.minus(after).times(seconds / 12);
    position = position.plus(velocity.plus(gain.times(0.5)).plus(jerk).times(seconds));
    velocity = velocity.plus(gain);
    impulse = impulse.plus(push);
    elapsed += seconds;
  }

  /**
   * Corrects all states.
   *
   * @return how far the fix lay from the integrated position
   */
  public double aid(Fix fix) {
    Vector3 miss = fix.position.minus(position);
    if (elapsed > 0) {
      propagate();
      double[] error = new double[STATES];
      double variance = fix.doubt * fix.doubt / elapsed;
      Vector3 x = attitude.toFrame(Vector3.UNIT_X);
      Vector3 y = attitude.toFrame(Vector3.UNIT_Y);
      observe(x, y.times(-fix.leverX), miss, variance, error);
      observe(y, x.times(fix.leverY), miss, variance, error);
      observe(x.cross(y), Vector3.ZERO, miss, variance, error);
      position = position.plus(part(error, POSITION));
      velocity = velocity.plus(part(error, VELOCITY));
      attitude = Attitude.of(part(error, ATTITUDE)).then(attitude);
      forceBias = forceBias.plus(part(error, FORCE_BIAS));
      rateBias = rateBias.plus(part(error, RATE_BIAS));
      lastAided = attitude;
      impulse = Vector3.ZERO;
      elapsed = 0;
    }
    return miss.length();
  }

  /** P becomes Φ P Φ' + Q. Φ is sparse, so it is applied and never formed. */
  private void propagate() {
    Attitude halfway = lastAided.then(Attitude.of(lastAided.turnTo(attitude).times(0.5)));
    for (int side = 0; side < 2; side++) {
      for (double[] row : covariance) {
        carry(row, halfway);
      }
      // At first this transposes. Then it restores the symmetry, whose rounding errors would grow.
      for (int row = 0; row < STATES; row++) {
        for (int column = 0; column < row; column++) {
          double below = covariance[row][column];
          covariance[row][column] = side == 0 ? covariance[column][row] : below;
          covariance[column][row] = below;
        }
      }
    }
    walk.addTo(covariance, elapsed);
  }

  /** Moves an error on to the present. That of the attitude is a turn about the frame's axes. */
  private void carry(double[] error, Attitude halfway) {
    Vector3 turn = halfway.toFrame(part(error, RATE_BIAS)).times(-elapsed);
    Vector3 gain =
        part(error, ATTITUDE)
            .plus(turn.times(0.5))
            .cross(impulse)
            .minus(halfway.toFrame(part(error, FORCE_BIAS)).times(elapsed));
    add(error, POSITION, part(error, VELOCITY).plus(gain.times(0.5)).times(elapsed));
    add(error, VELOCITY, gain);
    add(error, ATTITUDE, turn);
  }

  /** Takes in the miss along one axis, which an error of attitude changes by {@code turning}. */
  private void observe(
      Vector3 axis, Vector3 turning, Vector3 miss, double variance, double[] error) {
    ToDoubleFunction<double[]> seen =
        states -> axis.dot(part(states, POSITION)) + turning.dot(part(states, ATTITUDE));
    double[] shared = new double[STATES];
    Arrays.setAll(shared, row -> seen.applyAsDouble(covariance[row]));
    double weight = 1 / (seen.applyAsDouble(shared) + variance);
    Vectors.addTo(error, weight * (axis.dot(miss) - seen.applyAsDouble(error)), shared);
    for (int row = 0; row < STATES; row++) {
      Vectors.addTo(covariance[row], -weight * shared[row], shared);
    }
  }

  private static Vector3 part(double[] states, int first) {
    return new Vector3(states[first], states[first + 1], states[first + 2]);
  }

  private static void add(double[] states, int first, Vector3 term) {
    states[first] += term.x();
    states[first + 1] += term.y();
    states[first + 2] += term.z();
  }
}
