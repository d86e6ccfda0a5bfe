package io.windhover.api.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that the command line can call on a running appliance, such as {@code backup}. Files
 * travel as streams, since the two run as different users and may not see the same folders.
 */
@ConsumerType
public interface Operation {

  String name();

  /**
   * May take minutes, and may be called again meanwhile. It closes neither stream.
   *
   * @return what was done, for the user
   * @throws IOException with a message for the user, if it was refused or failed
   */
  String perform(List<String> arguments, InputStream upload, OutputStream download)
      throws IOException;
}
