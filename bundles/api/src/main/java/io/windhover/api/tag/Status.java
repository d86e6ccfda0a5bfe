package io.windhover.api.tag;

/** A finding about one thing. It always comes with a reason. */
public enum Status {
  OK(0, 0),
  LEARNING(1, 1),
  WARNING(2, 3),
  ALARM(3, 4),
  UNKNOWN(4, 2);

  private final int code;
  private final int gravity;

  Status(int code, int gravity) {
    this.code = code;
    this.gravity = gravity;
  }

  /** The number that stands for it on the wire. */
  public int code() {
    return code;
  }

  /** From best to worst: OK, LEARNING, UNKNOWN, WARNING, ALARM. */
  public boolean isWorseThan(Status other) {
    return gravity > other.gravity;
  }

  /** WARNING or ALARM. */
  public boolean isAlarming() {
    return isWorseThan(UNKNOWN);
  }
}
