package io.windhover.simulation.rotor;

import io.windhover.mechanics.rotor.BladeMode;
import io.windhover.mechanics.rotor.RotorChannel;
import io.windhover.mechanics.rotor.RotorDesign;
import io.windhover.numerics.inertial.Attitude;
import io.windhover.numerics.inertial.Vector3;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What the turbine did during one run. The frame has x downwind and z up. A blade's axes have z
 * along it and y towards its trailing edge, and turn with its pitch.
 */
public final class Motion {

  /** The tower's top tilts by so many radians per radius that it sways. */
  private static final double NOD = 1.2;

  /** From the tower's top to the hub, as a share of the radius. */
  private static final double OVERHANG = 0.08;

  /** The bent line of a blade is followed in so many straight pieces. */
  private static final int PIECES = 8;

  /** One blade's pitch in radians, and its modal coordinates. */
  record Bend(double pitch, double flap, double secondFlap, double edge) {}

  /** In SI units and radians; {@code demand} is that of the pitch. */
  record State(
      double azimuth, double speed, double demand, double torque, Vector3 top, List<Bend> blades) {}

  /** Where a body is, and how it is turned. */
  record Pose(Vector3 position, Attitude attitude) {

    Pose then(Vector3 offset, Attitude turn) {
      return new Pose(position.plus(attitude.toFrame(offset)), attitude.then(turn));
    }
  }

  private static final Attitude TWIST = Attitude.aboutZ(-MovingBlade.STRUCTURAL_TWIST);

  private final RotorDesign design;
  private final List<BuiltBlade> blades;
  private final double rate;

  /** From step -1 to one past the last, so that every step has both its neighbours. */
  private final State[] states;

  Motion(RotorDesign design, List<BuiltBlade> blades, double rate, int steps) {
    this.design = design;
    this.blades = blades;
    this.rate = rate;
    states = new State[steps + 2];
  }

  void keep(int step, State state) {
    states[step + 1] = state;
  }

  State at(int step) {
    return states[step + 1];
  }

  /** Steps a second. */
  double rate() {
    return rate;
  }

  RotorDesign design() {
    return design;
  }

  /** By step, the deflection of a blade (from 1) at that span, in the blade's axes. */
  IntFunction<Vector3> deflection(int blade, double span) {
    double[] shape = modal(blade, mode -> mode.deflection(span));
    return step -> TWIST.toFrame(bent(at(step).blades.get(blade - 1), shape));
  }

  /** By step, the pose of an inertial unit at the place of that channel. */
  IntFunction<Pose> pose(RotorChannel place) {
    if (place.blade() == RotorChannel.NACELLE) {
      return step -> nacelle(at(step));
    }
    if (place.blade() == RotorChannel.HUB) {
      return step -> hub(at(step));
    }
    int blade = place.blade();
    double piece = place.span() / PIECES;
    double[] slope = modal(blade, mode -> mode.slope(place.span()));
    List<double[]> chords =
        IntStream.range(0, PIECES)
            .mapToObj(
                at ->
                    modal(
                        blade,
                        mode -> mode.deflection((at + 1) * piece) - mode.deflection(at * piece)))
            .toList();
    Attitude seat =
        Attitude.aboutX(2 * Math.PI * (blade - 1) / RotorDesign.BLADES)
            .then(Attitude.aboutY(-design.cone()));
    Vector3 root = seat.toFrame(Vector3.UNIT_Z.times(design.hubRadius()));
    return step -> {
      Bend bend = at(step).blades.get(blade - 1);
      Vector3 reach = Vector3.ZERO;
      for (double[] chord : chords) {
        Vector3 aside = bent(bend, chord);
        double along = Math.sqrt(Math.max(0, piece * piece - aside.dot(aside)));
        reach = reach.plus(aside).plus(Vector3.UNIT_Z.times(along));
      }
      Attitude lean = Attitude.of(Vector3.UNIT_Z.cross(bent(bend, slope)));
      return hub(at(step))
          .then(root, seat.then(Attitude.aboutZ(-bend.pitch)).then(TWIST))
          .then(reach, lean.then(TWIST.inverse()));
    };
  }

  private Pose nacelle(State state) {
    return new Pose(
        state.top, Attitude.of(Vector3.UNIT_Z.cross(state.top).times(NOD / design.radius())));
  }

  private Pose hub(State state) {
    return nacelle(state)
        .then(
            Vector3.UNIT_X.times(-OVERHANG * design.radius()),
            Attitude.aboutY(RotorDesign.TILT).then(Attitude.aboutX(state.azimuth)));
  }

  private double[] modal(int blade, ToDoubleFunction<BladeMode> value) {
    return blades.get(blade - 1).modes().stream().mapToDouble(value).toArray();
  }

  private static Vector3 bent(Bend bend, double[] shape) {
    return new Vector3(
        bend.flap * shape[0] + bend.secondFlap * shape[1], bend.edge * shape[BuiltBlade.EDGE], 0);
  }
}
