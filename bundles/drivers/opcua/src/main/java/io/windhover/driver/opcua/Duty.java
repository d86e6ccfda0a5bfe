package io.windhover.driver.opcua;

import java.io.IOException;
import java.time.Duration;

/** Something that a link's thread does for as long as it is connected. */
interface Duty {

  /** The longest time between two turns. */
  Duration interval();

  /**
   * Takes one turn.
   *
   * @throws IOException if the server does not answer
   */
  void attend(Connection connection) throws IOException;

  /** Hears, in place of a turn, why the server cannot be used. */
  void interrupted(String cause);
}
