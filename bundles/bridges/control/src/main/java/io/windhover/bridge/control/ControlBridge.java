package io.windhover.bridge.control;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.appliance.Listing;
import io.windhover.api.internal.Operation;
import io.windhover.api.tag.Alarms;
import io.windhover.api.tag.Tags;
import io.windhover.bridge.control.StatusReport.Installed;
import io.windhover.bridge.control.StatusReport.OpenAlarm;
import io.windhover.bridge.control.StatusReport.Part;
import io.windhover.bridge.control.StatusReport.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Answers the command line, also while the engine is away. */
@Component
public final class ControlBridge {

  private static final String OWN_BUNDLES = "io.windhover.";
  private static final int UPGRADES_SHOWN = 20;

  private final BundleContext context;
  private final Appliance appliance;
  private final Tags tags;
  private final ControlServer server;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Alarms alarms;

  @Reference private volatile List<Operation> operations = List.of();
  @Reference private volatile List<Listing> listings = List.of();

  @Activate
  public ControlBridge(BundleContext context, @Reference Appliance appliance, @Reference Tags tags)
      throws IOException {
    this.context = context;
    this.appliance = appliance;
    this.tags = tags;
    server = new ControlServer(appliance.dataFolder(), this::report, () -> operations);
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
    List<Part> parts = appliance.health().stream().map(Part::of).toList();
    return new StatusReport(
        appliance.turbine().name(), values, parts, open, installed(), upgrades());
  }

  private List<Map<String, String>> upgrades() {
    List<Map<String, String>> entries = new ArrayList<>();
    for (Listing listing : listings) {
      try {
        if (listing.name().equals("upgrades")) {
          listing.rows(UPGRADES_SHOWN).forEach(row -> entries.add(keyed(listing.columns(), row)));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return entries;
  }

  private static Map<String, String> keyed(List<String> columns, List<String> row) {
    Map<String, String> entry = new LinkedHashMap<>();
    for (int index = 0; index < columns.size(); index++) {
      entry.put(columns.get(index).toLowerCase(Locale.ROOT), row.get(index));
    }
    return entry;
  }

  /** Our own bundles, and those of others that build on them. */
  private static boolean isOfInterest(Bundle bundle) {
    return String.valueOf(bundle.getSymbolicName()).startsWith(OWN_BUNDLES)
        || String.valueOf(bundle.getHeaders().get(Constants.IMPORT_PACKAGE)).contains(OWN_BUNDLES);
  }

  private List<Installed> installed() {
    return Arrays.stream(context.getBundles())
        .filter(ControlBridge::isOfInterest)
        .map(
            bundle ->
                new Installed(
                    bundle.getSymbolicName().replaceFirst("^" + Pattern.quote(OWN_BUNDLES), ""),
                    bundle.getVersion().toString(),
                    bundle.getState() == Bundle.ACTIVE))
        .sorted(Comparator.comparing(Installed::name))
        .toList();
  }
}
