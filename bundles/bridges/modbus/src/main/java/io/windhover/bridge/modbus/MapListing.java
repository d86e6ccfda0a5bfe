package io.windhover.bridge.modbus;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.appliance.Listing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The register map as {@code windhover modbus-map} prints it. */
@Component
public final class MapListing implements Listing {

  private final Path dataFolder;

  @Activate
  public MapListing(@Reference Appliance appliance) {
    dataFolder = appliance.dataFolder();
  }

  @Override
  public String name() {
    return "modbus-map";
  }

  @Override
  public String title() {
    return "Modbus map";
  }

  @Override
  public List<String> columns() {
    return MapExport.HEADINGS;
  }

  @Override
  public List<List<String>> rows(int limit) throws IOException {
    // The server reports damage to the map.
    return new MapStore(dataFolder)
        .load(damage -> {}).stream()
            .flatMap(map -> map.slots().stream().map(slot -> MapExport.row(slot, map.order())))
            .limit(limit)
            .toList();
  }
}
