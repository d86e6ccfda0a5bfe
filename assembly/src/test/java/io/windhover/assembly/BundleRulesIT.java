package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** Who may depend on whom, read from the jars that are shipped. */
class BundleRulesIT {

  private static List<ShippedBundle> driversMonitorsAndBridges() throws IOException {
    List<ShippedBundle> bundles =
        ShippedBundle.all().stream()
            .filter(bundle -> bundle.name().matches("io\\.windhover\\.(driver|monitor|bridge)-.*"))
            .toList();
    assertThat(bundles).hasSizeGreaterThanOrEqualTo(8);
    return bundles;
  }

  private static List<String> importersOf(String prefix) throws IOException {
    return ShippedBundle.all().stream()
        .filter(
            bundle ->
                bundle.names("Import-Package").stream().anyMatch(name -> name.startsWith(prefix)))
        .map(ShippedBundle::name)
        .toList();
  }

  @Test
  void driversMonitorsAndBridgesExportNothingAndImportOnlyTheApi() throws IOException {
    for (ShippedBundle bundle : driversMonitorsAndBridges()) {
      assertThat(bundle.names("Export-Package")).as(bundle.name()).isEmpty();
      assertThat(bundle.names("Require-Bundle")).as(bundle.name()).isEmpty();
      assertThat(bundle.names("DynamicImport-Package")).as(bundle.name()).isEmpty();
      assertThat(bundle.names("Import-Package"))
          .as(bundle.name())
          .filteredOn(name -> name.startsWith("io.windhover."))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("io.windhover.api."));
    }
  }

  @Test
  void everyExportIsEitherReleasedOrPrivate() throws IOException {
    List<String> open = new ArrayList<>();
    for (ShippedBundle bundle : ShippedBundle.all()) {
      if (bundle.name().startsWith("io.windhover.")) {
        bundle.clauses("Export-Package").stream()
            .filter(clause -> !clause.contains("mandatory:=provisional"))
            .forEach(clause -> open.add(clause.replaceFirst(";.*", "")));
      }
    }
    Path baseline = Program.UNPACKED.resolve("../../../released/api.jar");
    assertThat(open)
        .as("the exports that need no mandatory attribute, against those of released/api.jar")
        .containsExactlyInAnyOrderElementsOf(ShippedBundle.read(baseline).names("Export-Package"));
  }

  @Test
  void noneCarriesACopyOfAnother() throws IOException {
    for (ShippedBundle bundle : driversMonitorsAndBridges()) {
      String own = bundle.name().replaceAll("[.-]", "/");
      try (JarFile jar = new JarFile(bundle.jar().toFile())) {
        assertThat(jar.stream().map(JarEntry::getName))
            .filteredOn(
                name -> name.matches("io/windhover/(driver|monitor|bridge|engine|store)/.*class"))
            .isNotEmpty()
            .allMatch(name -> name.startsWith(own));
      }
    }
  }

  /** Or {@code analyze} and {@code check} would know other bundles than the appliance. */
  @Test
  void theCommandLineHasEachThatTheApplianceStartsAndNoOther() throws IOException {
    try (JarFile jar = new JarFile(Program.UNPACKED.resolve("lib/cli/windhover.jar").toFile())) {
      assertThat(List.of(jar.getManifest().getMainAttributes().getValue("Class-Path").split(" ")))
          .map(path -> path.replaceFirst(".*/", ""))
          .filteredOn(name -> name.matches("windhover-(driver|monitor|bridge)-.*"))
          .as("bundles/shipped/pom.xml against feature.xml")
          .containsExactlyInAnyOrderElementsOf(
              driversMonitorsAndBridges().stream()
                  .map(bundle -> bundle.jar().getFileName().toString())
                  .toList());
    }
  }

  /** A hook that goes away while a bundle is being resolved fails that bundle's start. */
  @Test
  void noneHooksIntoTheResolver() throws IOException {
    assertThat(importersOf("org.osgi.framework.hooks.resolver")).isEmpty();
  }

  @Test
  void miloAndDerbyStayWithTheirOwnBundles() throws IOException {
    assertThat(importersOf("org.eclipse.milo."))
        .contains("io.windhover.bridge-opcua")
        .isSubsetOf("io.windhover.bridge-opcua", "io.windhover.driver-opcua");
    assertThat(importersOf("org.apache.derby.")).containsExactly("io.windhover.store-derby");
  }
}
