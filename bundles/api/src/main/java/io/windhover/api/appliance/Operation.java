package io.windhover.api.appliance;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that the command line can call on a running appliance, such as {@code backup}. */
@ConsumerType
public interface Operation {

  String name();

  /**
   * May take minutes, and may be called again meanwhile.
   *
   * @return what was done, for the user
   * @throws IOException with a message for the user, if it was refused or failed
   */
  String perform(List<String> arguments) throws IOException;
}
