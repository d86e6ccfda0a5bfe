package io.windhover.bridge.web;

import io.windhover.api.appliance.Learning;
import io.windhover.api.appliance.Listing;
import io.windhover.api.internal.SimulatedFaults;
import io.windhover.api.plot.Plots;
import io.windhover.api.tag.Alarms;
import io.windhover.api.tag.History;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The services that come and go while the server stays. */
@Component(service = Services.class)
public final class Services {

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Alarms alarms;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable History history;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Plots plots;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Learning learning;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable SimulatedFaults faults;

  @Reference volatile List<Listing> listings = List.of();
}
