package io.windhover.api.tag;

import org.osgi.annotation.versioning.ProviderType;

/** Ends a subscription. No call to its listener begins after {@link #close()} has returned. */
@ProviderType
@FunctionalInterface
public interface Subscription extends AutoCloseable {

  @Override
  void close();
}
