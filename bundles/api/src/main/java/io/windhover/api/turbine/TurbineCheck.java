package io.windhover.api.turbine;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Validates a bundle's own part of {@code turbine.yaml} before anything starts. Keys that a monitor
 * reads for its plan need no such check.
 *
 * <p>Implement it as a component with a public constructor without arguments, since the command
 * line runs it outside the framework.
 */
@ConsumerType
@FunctionalInterface
public interface TurbineCheck {

  /**
   * Reads every key that the bundle knows.
   *
   * @return lines for {@code windhover check} to print
   * @throws io.windhover.api.settings.SettingsException if a value is wrong
   */
  List<String> check(Turbine turbine);
}
