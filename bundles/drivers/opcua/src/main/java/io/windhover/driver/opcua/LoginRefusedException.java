package io.windhover.driver.opcua;

import java.io.IOException;

/** The server takes our certificate, but not our user. */
final class LoginRefusedException extends IOException {

  LoginRefusedException(String status, Throwable cause) {
    super("the login is refused (" + status + "); check user and password", cause);
  }
}
