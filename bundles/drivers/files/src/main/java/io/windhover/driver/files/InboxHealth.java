package io.windhover.driver.files;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Status;
import java.util.EnumMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What is wrong with the inbox. It reports and logs changes only, so that a fault fills no log. */
final class InboxHealth {
  private static final Logger LOG = LoggerFactory.getLogger(InboxHealth.class);

  /** The gravest first. */
  enum Fault {
    POLL,
    REFUSED,
    STUCK,
    CONDITIONS,
    HELD_OPEN
  }

  private final Appliance appliance;
  private final String allIsWell;
  private final Map<Fault, String> faults = new EnumMap<>(Fault.class);
  private String published = "";

  InboxHealth(Appliance appliance, String allIsWell) {
    this.appliance = appliance;
    this.allIsWell = allIsWell;
  }

  void raise(Fault fault, String reason) {
    if (!reason.equals(faults.put(fault, reason))) {
      LOG.warn("{}", reason);
    }
  }

  /** For a fault that many files share: the first speaks for all. */
  void raiseOnce(Fault fault, String reason) {
    raise(fault, faults.getOrDefault(fault, reason));
  }

  void clear(Fault fault) {
    faults.remove(fault);
  }

  void publish() {
    String reason = faults.isEmpty() ? allIsWell : String.join(" | ", faults.values());
    if (reason.equals(published)) {
      return;
    }
    try {
      appliance.report(Inbox.PART, faults.isEmpty() ? Status.OK : Status.WARNING, reason);
      published = reason;
    } catch (RuntimeException e) {
      LOG.debug("The inbox's health is reported at the next poll", e);
    }
  }
}
