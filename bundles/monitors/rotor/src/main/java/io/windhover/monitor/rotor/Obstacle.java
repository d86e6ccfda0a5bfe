package io.windhover.monitor.rotor;

/** Why something cannot be judged from a recording. The message continues a sentence. */
final class Obstacle extends Exception {

  private final boolean passing;

  private Obstacle(String why, boolean passing) {
    super(why, null, false, false);
    this.passing = passing;
  }

  /** One that comes and goes with the weather, so that an earlier OK may stand for a while. */
  static Obstacle passing(String why) {
    return new Obstacle(why, true);
  }

  /** One that somebody has to remove. */
  static Obstacle lasting(String why) {
    return new Obstacle(why, false);
  }

  boolean isPassing() {
    return passing;
  }
}
