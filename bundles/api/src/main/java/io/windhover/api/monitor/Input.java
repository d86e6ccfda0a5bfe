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
   * Whether the state was saved before learning was last restarted, as after a repair. A monitor
   * that learns what is healthy then starts again with this recording. It stays so until it saves.
   */
  boolean relearns();

  /**
   * The state, or nothing if this {@link #relearns()}: for a monitor whose state is all learned.
   */
  default Data learnedState() {
    return relearns() ? Data.EMPTY : state();
  }

  /**
   * What a followed monitor shared about this recording. Empty if it shared nothing, failed, or was
   * away for longer than the engine waits.
   */
  Optional<Data> sharedBy(String monitor);
}
