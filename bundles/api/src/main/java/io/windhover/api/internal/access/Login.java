package io.windhover.api.internal.access;

import org.osgi.annotation.versioning.ProviderType;

/** A user who has given the right password. */
@ProviderType
public interface Login {

  String user();

  Role role();

  /** False once the user is removed, or has another password or role. End the session then. */
  boolean isValid();
}
