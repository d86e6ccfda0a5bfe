package io.windhover.upgrade.live;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.internal.access.Audit;
import io.windhover.store.Examiner;
import java.util.Optional;
import java.util.Set;

/** The rest of the appliance. Any part of it may be away, since any may be the one replaced. */
interface Surroundings {

  Optional<Appliance> appliance();

  Optional<Examiner> examiner();

  /** The names of the monitors that are registered. */
  Set<String> monitors();

  void audit(String action, Audit.Outcome outcome);
}
