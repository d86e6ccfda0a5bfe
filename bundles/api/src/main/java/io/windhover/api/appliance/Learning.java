package io.windhover.api.appliance;

import java.io.IOException;
import org.osgi.annotation.versioning.ProviderType;

/** The service by which an operator has the healthy state learned anew, as after a repair. */
@ProviderType
public interface Learning {

  /**
   * Makes the measurement's next recording the first of a new learning phase, durably.
   *
   * @return false if there is no such measurement
   */
  boolean restart(String measurement) throws IOException;
}
