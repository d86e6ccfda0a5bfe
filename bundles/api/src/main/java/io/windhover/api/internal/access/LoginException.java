package io.windhover.api.internal.access;

import java.time.Duration;

/** A login that was refused. It does not tell a wrong name from a wrong password. */
public final class LoginException extends Exception {

  private final Duration pause;

  public LoginException(String message, Duration pause) {
    super(message);
    this.pause = pause;
  }

  /**
   * Zero if the password was wrong. Else it was not looked at, and the client must wait so long.
   */
  public Duration pause() {
    return pause;
  }
}
