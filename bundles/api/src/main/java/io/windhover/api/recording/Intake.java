package io.windhover.api.recording;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The service to which drivers hand their recordings. Safe to call from any thread. */
@ProviderType
public interface Intake {

  /**
   * Journals a recording. Once this returns it survives a power cut, and the source may be let go.
   *
   * @param identity the same text whenever the same recording is offered again, as it is when a
   *     driver was stopped before it could let the source go
   * @return false if that identity was taken before; nothing is journalled then
   * @throws IOException if it could not be kept, as on a full disk; keep the source and offer it
   *     again later
   */
  boolean submit(Recording recording, String identity) throws IOException;

  /**
   * Notes a live condition, which holds from now until it is noted again, and for {@code validFor}
   * at most: so repeat a steady value, and a driver that hangs leaves nothing that looks fresh. A
   * recording gets the mean over its span of each condition that it does not bring along.
   *
   * @param value in the condition's unit; not finite to say that it is bad, or its source lost
   */
  void observe(Condition condition, double value, Duration validFor);

  /**
   * How many journalled recordings wait for the slowest running monitor. A driver whose source can
   * wait should let this fall before it submits more.
   */
  long backlog();

  /** The time of the recording of that measurement which was taken last. */
  Optional<Instant> lastTaken(String measurement);
}
