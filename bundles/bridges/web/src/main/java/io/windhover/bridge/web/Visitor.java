package io.windhover.bridge.web;

import io.windhover.api.internal.access.Login;
import io.windhover.api.internal.access.Role;

/**
 * Who sent a request.
 *
 * @param user empty for someone who reads without a login
 * @param loggedIn whether a password was given, now or at the start of the session
 */
record Visitor(String user, Role role, boolean loggedIn) {

  static final Visitor ANONYMOUS = new Visitor("", Role.READER, false);

  /** A simulated turbine that is open to read is there to be tried out. */
  static final Visitor DEMO = new Visitor("demo", Role.OPERATOR, false);

  static Visitor of(Login login) {
    return new Visitor(login.user(), login.role(), true);
  }
}
