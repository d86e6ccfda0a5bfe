package io.windhover.monitor.rotor;

import io.windhover.mechanics.rotor.BladeBeam.Direction;
import io.windhover.mechanics.rotor.RotorChannel;
import io.windhover.mechanics.rotor.RotorDesign;
import io.windhover.numerics.inertial.Attitude;
import io.windhover.numerics.inertial.Navigator;
import io.windhover.numerics.inertial.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The deflections of blades from inertial units. The hub's solution gives a blade's root, and each
 * unit's gives the next one out: it lies a known length further, in a direction between the two
 * units' own. So the aid holds the steady deflection too, which no accelerometer could tell.
 */
final class BladeNavigation {

  private static final Navigator.Doubt ROUGH = new Navigator.Doubt(1, 1.5, 0.05, 0.15, 0.002);

  /** Far above the sensors' noise: at 10 g, their errors of scale and axis act as noise too. */
  private static final Navigator.Doubt WHIRLED = new Navigator.Doubt(0, 0.1, 2e-3, 0.04, 2e-4);

  /** The aid's doubt in m, from the shape of the blade and the motion of the hub. */
  private static final double SHAPE_DOUBT = 0.04;

  private static final double THIRD = 2 * Math.PI / RotorDesign.BLADES;

  private final RotorSignals signals;
  private final Running running;
  private final RotorModel model;
  private final InertialAxes hubAxes;
  private final Track hub;

  /** From the hub's unit to axes whose x is exactly that of the turning. */
  private final Attitude shaft;

  BladeNavigation(RotorSignals signals, Running running, RotorModel model) throws Obstacle {
    this.signals = signals;
    this.running = running;
    this.model = model;
    hubAxes = new InertialAxes(signals, running, RotorChannel.HUB, 0);
    hub = Track.held(hubAxes, signals.rate(), model.design(), "on the hub");
    Vector3 turned =
        IntStream.range(running.length() / 2, running.length())
            .mapToObj(at -> hub.attitudes().get(at - 1).turnTo(hub.attitudes().get(at)))
            .reduce(Vector3.ZERO, Vector3::plus);
    shaft = Attitude.between(Vector3.UNIT_X, turned);
  }

  Track hub() {
    return hub;
  }

  /** For the units at those spans, from the root outward, the deflections in the blade's axes. */
  List<List<Vector3>> deflections(int blade, List<Double> spans) throws Obstacle {
    Attitude seat = seat(new InertialAxes(signals, running, blade, spans.get(0)));
    List<Attitude> rigid =
        hub.attitudes().stream()
            .map(each -> each.then(seat).then(Attitude.aboutY(-model.design().cone())))
            .toList();
    Vector3 outward = Vector3.UNIT_Z.times(model.design().hubRadius());
    Track root =
        new Track(
            IntStream.range(0, rigid.size())
                .mapToObj(at -> hub.positions().get(at).plus(rigid.get(at).toFrame(outward)))
                .toList(),
            rigid);
    List<List<Vector3>> deflections = new ArrayList<>();
    Track inner = root;
    double innerSpan = 0;
    for (double span : spans) {
      Track track = follow(blade, span, inner, innerSpan, seat);
      deflections.add(
          IntStream.range(0, rigid.size()).mapToObj(at -> deflection(root, track, at)).toList());
      inner = track;
      innerSpan = span;
    }
    return deflections;
  }

  /** Which third of the hub the blade is on: gravity pulls along it when it points down. */
  private Attitude seat(InertialAxes axes) {
    Vector3 together = Vector3.ZERO;
    int lag = Math.max(1, (int) signals.rate());
    for (int at = lag; at < axes.length(); at++) {
      // Differences leave out the centrifugal force, which is far greater than gravity.
      Vector3 atHub = hubAxes.at(at).force().minus(hubAxes.at(at - lag).force());
      together =
          together.plus(atHub.times(axes.at(at).force().z() - axes.at(at - lag).force().z()));
    }
    Vector3 along = shaft.toBody(together);
    return shaft.then(
        Attitude.aboutX(THIRD * Math.rint(Math.atan2(-along.y(), along.z()) / THIRD)));
  }

  private Track follow(int blade, double span, Track inner, double innerSpan, Attitude seat)
      throws Obstacle {
    InertialAxes axes = new InertialAxes(signals, running, blade, span);
    // The axis of turning, as the unit sees it, tells its pitch and how far it leans downwind.
    Vector3 spin = axes.meanRate((int) (2 * Math.PI / running.speed()[0] * signals.rate()) + 1);
    Attitude onHub = hub.attitudes().get(0).then(seat);
    Attitude attitude =
        onHub
            .then(Attitude.aboutY(Math.atan2(spin.z(), Math.hypot(spin.x(), spin.y()))))
            .then(Attitude.aboutZ(-Math.atan2(spin.y(), spin.x())));
    Reach reach =
        new Reach(
            span - innerSpan,
            model.innerShare(Direction.FLAP, innerSpan, span),
            model.innerShare(Direction.EDGE, innerSpan, span));
    Vector3 position = reach.from(inner, 0, attitude).position();
    Vector3 velocity = onHub.toFrame(Vector3.UNIT_X.times(running.speed()[0])).cross(position);
    Navigator navigator = new Navigator(position, velocity, attitude, ROUGH, WHIRLED);
    return Track.follow(
        axes,
        navigator,
        at -> reach.from(inner, at, navigator.attitude()),
        signals.rate(),
        model.design(),
        String.format(Locale.ROOT, "at %.0f m on blade %d", span, blade));
  }

  /** The unit's place against the unbent blade, in axes that are pitched as the unit is. */
  private static Vector3 deflection(Track root, Track unit, int at) {
    Attitude rigid = root.attitudes().get(at);
    Attitude turned = rigid.inverse().then(unit.attitudes().get(at));
    Attitude pitched = Attitude.aboutZ(2 * Math.atan2(turned.vector().z(), turned.scalar()));
    return rigid.then(pitched).toBody(unit.positions().get(at).minus(root.positions().get(at)));
  }

  /**
   * The piece of blade between two units.
   *
   * @param flapShare how much the inner unit's slope counts in the direction of the piece
   */
  private record Reach(double length, double flapShare, double edgeShare) {

    Navigator.Fix from(Track inner, int at, Attitude outer) {
      Vector3 tangent = outer.toBody(inner.attitudes().get(at).toFrame(Vector3.UNIT_Z));
      double flap = flapShare * tangent.x();
      double edge = edgeShare * tangent.y();
      // A bent piece is shorter than a straight one by a 24th of the square of its bend.
      double bend = tangent.x() * tangent.x() + tangent.y() * tangent.y();
      Vector3 chord =
          new Vector3(flap, edge, Math.sqrt(Math.max(0, 1 - flap * flap - edge * edge)));
      return new Navigator.Fix(
          inner.positions().get(at).plus(outer.toFrame(chord.times(length * (1 - bend / 24)))),
          SHAPE_DOUBT,
          (1 - flapShare) * length,
          (1 - edgeShare) * length);
    }
  }
}
