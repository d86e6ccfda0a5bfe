package io.windhover.store;

import io.windhover.api.monitor.Monitor;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** What upgrades ask of the engine. */
@ProviderType
public interface Examiner {

  /**
   * Tries a monitor that is not installed on the latest recordings, with the state of the installed
   * one of its name. Nothing is kept.
   *
   * @throws IOException with the reason, if it fails
   */
  void rehearse(Monitor candidate) throws IOException;

  /** The number of the last recording that the monitor is through with. */
  long cursor(String monitor);

  /** Why the installed monitor cannot start, hangs, or last failed since it was started. */
  Optional<String> failure(String monitor);

  /** Takes the tags of all other monitors away, unless they run or are followed. State stays. */
  void keepOnly(Set<String> monitors) throws IOException;
}
