package io.windhover.api.monitor;

import io.windhover.api.recording.Recording;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** All that an assessment may depend on. */
@ProviderType
public interface Input {

  Recording recording();

  /** What this monitor last saved for this measurement; empty at first. */
  Data state();

  /** The {@link Monitor#stateVersion()} that saved the state; never above the present one. */
  int stateVersion();

  /**
   * What a followed monitor shared about this recording. Empty if it shared nothing, failed, or was
   * away for longer than the engine waits.
   */
  Optional<Data> sharedBy(String monitor);
}
