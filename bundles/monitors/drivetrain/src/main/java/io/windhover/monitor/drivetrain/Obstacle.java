package io.windhover.monitor.drivetrain;

/**
 * Why a recording cannot be judged.
 *
 * @param words in lower case, with the remedy if there is one
 * @param passing whether an earlier OK may stand for a while, as it may not on a stopped machine
 */
record Obstacle(String words, boolean passing) {

  static Obstacle passing(String words) {
    return new Obstacle(words, true);
  }

  static Obstacle stopped(String sign) {
    return new Obstacle("the machine is stopped: " + sign, false);
  }
}
