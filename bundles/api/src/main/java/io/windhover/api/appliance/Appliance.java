package io.windhover.api.appliance;

import io.windhover.api.tag.Status;
import io.windhover.api.tag.Subscription;
import io.windhover.api.turbine.Turbine;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that gives a driver, store or bridge its surroundings and hears how it fares. */
@ProviderType
public interface Appliance {

  /** How one part of the appliance fares. */
  record Health(String part, Status status, String reason) {}

  /** The configuration as it stands. */
  Turbine turbine();

  /**
   * Calls the listener after each valid change of {@code turbine.yaml}. A driver needs none: the
   * intake is offered anew after a change, which restarts whatever refers to it.
   */
  Subscription onReconfigured(Runnable listener);

  /** The folder for everything that must outlast the program. Use a subfolder of your own. */
  Path dataFolder();

  /**
   * Replaces what is known of a part. The worst part decides {@code Appliance.Status}.
   *
   * @param part a name for people, such as {@code OPC UA}
   * @param reason what it does, such as its address, or what is wrong and what would mend it
   */
  void report(String part, Status status, String reason);

  /** Forgets a part that was stopped on purpose. */
  void withdraw(String part);

  /** Every part's last report, by name. */
  List<Health> health();
}
