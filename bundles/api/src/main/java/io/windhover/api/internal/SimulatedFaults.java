package io.windhover.api.internal;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service by which a simulated turbine can be damaged, to see the damage found. */
@ProviderType
public interface SimulatedFaults {

  /**
   * One thing that can go wrong.
   *
   * @param name unique
   * @param group for people, such as {@code Tower}
   * @param title for people
   */
  record Fault(String name, String group, String title, boolean injected) {}

  /** Empty unless the turbine is simulated. */
  List<Fault> faults();

  /** What is really wrong with the simulated turbine now, injected or configured, in words. */
  List<String> truth();

  /**
   * Injects a fault or takes it away, from the next recording on. None sets in during learning.
   *
   * @return false if there is no such fault
   */
  boolean set(String name, boolean injected);
}
