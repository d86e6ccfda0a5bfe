package io.windhover.api.internal.access;

import java.net.InetAddress;
import org.osgi.annotation.versioning.ProviderType;

/** The service that checks passwords for every server, slows guessing, and audits logins. */
@ProviderType
public interface Users {

  /**
   * Takes a fraction of a second the first time and when it fails, and next to nothing when it is
   * repeated, so call it for each request.
   *
   * @param service for the audit log, such as {@code HTTP}
   */
  Login logIn(String user, String password, InetAddress client, String service)
      throws LoginException;
}
