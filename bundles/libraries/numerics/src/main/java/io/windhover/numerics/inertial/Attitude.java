package io.windhover.numerics.inertial;

/** How a body is turned against a frame, as a unit quaternion. Angles are in radians. */
public record Attitude(double scalar, Vector3 vector) {

  /** Turned about that vector by its length, by the right-hand rule. */
  public static Attitude of(Vector3 turn) {
    double angle = turn.length();
    return new Attitude(
        Math.cos(angle / 2), turn.times(angle > 0 ? Math.sin(angle / 2) / angle : 0));
  }

  /** The shortest turn that takes one direction to another. */
  public static Attitude between(Vector3 from, Vector3 to) {
    Vector3 across = from.cross(to);
    double angle = Math.atan2(across.length(), from.dot(to));
    // Opposite directions leave the axis open, and any that is across them will do.
    Vector3 spare =
        from.cross(Math.abs(from.x()) < Math.abs(from.y()) ? Vector3.UNIT_X : Vector3.UNIT_Y);
    return of((across.length() > 0 ? across : spare).direction().times(angle));
  }

  public static Attitude aboutX(double angle) {
    return of(new Vector3(angle, 0, 0));
  }

  public static Attitude aboutY(double angle) {
    return of(new Vector3(0, angle, 0));
  }

  public static Attitude aboutZ(double angle) {
    return of(new Vector3(0, 0, angle));
  }

  /** After a further turn about the body's own axes. */
  public Attitude then(Attitude turn) {
    return new Attitude(
        scalar * turn.scalar - vector.dot(turn.vector),
        turn.vector.times(scalar).plus(vector.times(turn.scalar)).plus(vector.cross(turn.vector)));
  }

  public Attitude inverse() {
    return new Attitude(scalar, vector.times(-1));
  }

  /** A vector of the body, in the frame's axes. */
  public Vector3 toFrame(Vector3 inBody) {
    Vector3 across = vector.cross(inBody).times(2);
    return inBody.plus(across.times(scalar)).plus(vector.cross(across));
  }

  /** A vector of the frame, in the body's axes. */
  public Vector3 toBody(Vector3 inFrame) {
    return inverse().toFrame(inFrame);
  }

  /** The shortest turn about the body's own axes that leads to the other, as {@link #of} takes. */
  public Vector3 turnTo(Attitude other) {
    Attitude turn = inverse().then(other);
    double sine = turn.vector.length();
    double angle = 2 * Math.atan(sine / turn.scalar);
    return turn.vector.times(sine > 0 ? angle / sine : 0);
  }
}
