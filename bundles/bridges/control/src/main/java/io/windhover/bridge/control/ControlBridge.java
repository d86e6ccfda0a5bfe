package io.windhover.bridge.control;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.tag.Alarms;
import io.windhover.api.tag.Tags;
import io.windhover.bridge.control.StatusReport.Installed;
import io.windhover.bridge.control.StatusReport.OpenAlarm;
import io.windhover.bridge.control.StatusReport.Value;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Answers the command line, also while the engine is away. */
@Component
public final class ControlBridge {

  private static final String OWN_BUNDLES = "io.windhover.";

  private final BundleContext context;
  private final Appliance appliance;
  private final Tags tags;
  private final ControlServer server;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Alarms alarms;

  @Activate
  public ControlBridge(BundleContext context, @Reference Appliance appliance, @Reference Tags tags)
      throws IOException {
    this.context = context;
    this.appliance = appliance;
    this.tags = tags;
    server = new ControlServer(appliance.dataFolder(), this::report);
  }

  @Deactivate
  void stop() throws IOException {
    server.close();
  }

  private StatusReport report() {
    Map<String, Value> values = new TreeMap<>();
    tags.readings().forEach(reading -> values.put(reading.tag().name(), Value.of(reading)));
    Alarms book = alarms;
    List<OpenAlarm> open =
        book == null ? List.of() : book.open().stream().map(OpenAlarm::of).toList();
    return new StatusReport(
        appliance.turbine().name(), values, appliance.health(), open, installed());
  }

  private List<Installed> installed() {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> String.valueOf(bundle.getSymbolicName()).startsWith(OWN_BUNDLES))
        .map(
            bundle ->
                new Installed(
                    bundle.getSymbolicName().substring(OWN_BUNDLES.length()),
                    bundle.getVersion().toString(),
                    bundle.getState() == Bundle.ACTIVE))
        .sorted(Comparator.comparing(Installed::name))
        .toList();
  }
}
