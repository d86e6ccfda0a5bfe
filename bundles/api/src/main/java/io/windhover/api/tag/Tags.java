package io.windhover.api.tag;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** The service from which bridges take every tag. It outlives monitors, drivers and the store. */
@ProviderType
public interface Tags {

  /** Every tag as it stands, by name. */
  List<Reading> readings();

  /**
   * Calls the listener at once with every reading, and then with each batch that changes. Calls
   * come one at a time, in order, after the commit. Blocking in one stalls all monitors.
   */
  Subscription subscribe(Consumer<List<Reading>> listener);
}
