package io.windhover.api.tag;

import io.windhover.api.recording.Recording;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** The service from which bridges take alarms. */
@ProviderType
public interface Alarms {

  /** The most past alarms that one call returns. */
  int MAX_PAGE = 1000;

  /** The alarms that last or are not acknowledged, oldest first. */
  List<Alarm> open();

  /**
   * The alarms that are kept, open or not, newest first.
   *
   * @param beforeId only those with a lower id; {@link Long#MAX_VALUE} for the first page
   * @param limit at most so many, and at most {@link #MAX_PAGE}
   */
  List<Alarm> past(long beforeId, int limit) throws IOException;

  /**
   * Calls the listener with each alarm that is raised, escalated, cleared or acknowledged from now
   * on, in order, after the commit. Blocking in it stalls all monitors.
   */
  Subscription subscribe(Consumer<Alarm> listener);

  /** The recording that brought an alarm, open or not, to its severity, while that is kept. */
  Optional<Recording> recording(long id) throws IOException;

  /**
   * Acknowledges an open alarm, durably.
   *
   * @return false if no such alarm waits for an acknowledgement
   */
  boolean acknowledge(long id, String user, String comment) throws IOException;
}
