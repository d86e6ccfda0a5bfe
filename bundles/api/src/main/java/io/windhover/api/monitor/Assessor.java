package io.windhover.api.monitor;

import org.osgi.annotation.versioning.ConsumerType;

/** The work that a monitor does on each recording of one measurement. */
@ConsumerType
@FunctionalInterface
public interface Assessor {

  /**
   * Fills in the result. The same input must give the same result. Calls come one at a time, in the
   * order of the journal. If one throws, nothing of its result is kept, and the failure shows in
   * {@code Appliance.Status}.
   */
  void assess(Input input, Result result);
}
