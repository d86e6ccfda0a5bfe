package io.windhover.api.internal.access;

import java.security.cert.X509Certificate;
import org.osgi.annotation.versioning.ProviderType;

/** The service that knows which client programs may connect, by their certificates. */
@ProviderType
public interface TrustedClients {

  boolean trusts(X509Certificate certificate);

  /** Audits that an unknown certificate was refused, and keeps it for someone to accept. */
  void noteRefused(X509Certificate certificate);
}
