package io.windhover.bridge.web;

import io.windhover.api.appliance.Listing;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** What is installed, with Windhover's own bundles first. */
@Component
public final class BundleListing implements Listing {

  private final BundleContext context;

  @Activate
  public BundleListing(BundleContext context) {
    this.context = context;
  }

  @Override
  public String name() {
    return "bundles";
  }

  @Override
  public String title() {
    return "Bundles and versions";
  }

  @Override
  public List<String> columns() {
    return List.of("Bundle", "Version", "State");
  }

  @Override
  public List<List<String>> rows(int limit) {
    return Stream.of(context.getBundles())
        .map(
            bundle ->
                List.of(
                    Objects.toString(bundle.getSymbolicName(), bundle.getLocation()),
                    bundle.getVersion().toString(),
                    state(bundle)))
        .sorted(
            Comparator.comparing((List<String> row) -> !row.get(0).startsWith("io.windhover."))
                .thenComparing(row -> row.get(0)))
        .limit(limit)
        .toList();
  }

  private static String state(Bundle bundle) {
    return switch (bundle.getState()) {
      case Bundle.ACTIVE -> "active";
      case Bundle.STARTING -> "starting";
      case Bundle.STOPPING -> "stopping";
      case Bundle.RESOLVED -> "not started";
      default -> "not resolved";
    };
  }
}
