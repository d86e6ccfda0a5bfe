package io.windhover.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.store.Folders;
import io.windhover.testkit.Jar;
import io.windhover.testkit.Publisher;
import io.windhover.upgrade.Upgrade.State;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a start makes of the folder {@code upgrades}, however the last run has left it. */
class BootTest {

  @TempDir static Path config;
  private static Publisher publisher;

  @TempDir Path home;
  @TempDir Path data;
  private final List<String> warnings = new ArrayList<>();

  @BeforeAll
  static void trust() throws Exception {
    publisher = Publisher.create(config, "maker");
    publisher.trustIn(config);
  }

  @BeforeEach
  void installProgram() throws IOException {
    Files.writeString(
        Files.createDirectory(home.resolve("etc")).resolve("startup.properties"),
        "reference\\:file\\:modes.jar = 75\n");
    ship("1.0");
  }

  @Test
  void theHighestVersionInForceStartsWhereTheProgramsOwnWould() throws IOException {
    upgrade("2.0", State.INSTALLED);
    upgrade("3.0", State.ROLLED_BACK);

    assertThat(boot()).isEqualTo("[modes 2.0.0]");
    assertThat(Files.readString(data.resolve("framework/etc/startup.properties")))
        .matches("reference\\\\:file\\\\:1/0.jar = 75\n");

    ship("2.5");
    assertThat(boot()).isEqualTo("[]");
    assertThat(warnings).isEmpty();
  }

  @Test
  void anUpgradeThatAPowerCutInterruptedCountsForNothing() throws IOException {
    upgrade("2.0", State.BEGUN);

    assertThat(boot()).isEqualTo("[]");
    assertThat(new Upgrades(data).all()).extracting(Upgrade::state).containsExactly(State.FAILED);
  }

  @Test
  void anUpgradeThatKeepsKillingTheApplianceIsDropped() throws IOException {
    upgrade("2.0", State.INSTALLED);
    upgrade("3.0", State.ON_PROBATION);

    assertThat(List.of(boot(), boot(), boot())).containsOnly("[modes 3.0.0]");
    assertThat(boot()).isEqualTo("[modes 2.0.0]");
  }

  @Test
  void aPackageThatWasChangedOnDiskIsLeftOut() throws IOException {
    upgrade("2.0", State.INSTALLED);
    upgrade("3.0", State.INSTALLED);
    Jar.bundle("modes", "3.0").writeTo(new Upgrades(data).packageOf(2));

    assertThat(boot()).isEqualTo("[modes 2.0.0]");
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("Upgrade 2 (modes 3.0) is left out: it is not signed");
  }

  @Test
  void theRunningApplianceTakesTheVeryFilesThatTheStartHasChecked() throws IOException {
    upgrade("2.0", State.INSTALLED);
    Layout layout = new Layout(home, config, data);
    Files.createDirectories(data.resolve("framework/etc"));
    List<BundleFile> started = Boot.prepare(layout, Clock.systemUTC(), warnings::add);

    Upgrades upgrades = new Upgrades(data);
    assertThat(new Installation(layout, upgrades).select(upgrades.inForce()).byName().values())
        .hasSize(1)
        .containsExactlyElementsOf(started);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{\"format\": 1, \"upg",
        "{\"format\": 1, \"upgrades\": [{}]}",
        "{\"format\": 2}"
      })
  void anUnreadableHistoryIsLeftAsItIsAndTheProgramStarts(String text) throws IOException {
    upgrade("2.0", State.INSTALLED);
    Path history = Files.writeString(data.resolve("upgrades/history.json"), text);

    assertThat(boot()).isEqualTo("[]");
    assertThat(warnings).singleElement().asString().contains(history.toString());
    assertThat(history).hasContent(text);
  }

  @Test
  void onlyTheLastPackagesOfABundleAreKept() throws IOException {
    for (int version = 2; version <= 9; version++) {
      upgrade(version + ".0", State.INSTALLED);
    }

    new Upgrades(data).sweep();

    assertThat(data.resolve("upgrades").toFile().list())
        .containsOnly("5.jar", "6.jar", "7.jar", "8.jar", "history.json");
    assertThat(boot()).isEqualTo("[modes 9.0.0]");
    assertThat(warnings).isEmpty();
  }

  private void ship(String version) throws IOException {
    Jar.bundle("modes", version)
        .writeTo(Files.createDirectories(home.resolve("system")).resolve("modes.jar"));
  }

  private void upgrade(String version, State state) throws IOException {
    Upgrades upgrades = new Upgrades(data);
    try (InputStream in =
        Files.newInputStream(
            publisher.sign(Jar.bundle("modes", version), home.resolve("upload.jar")))) {
      upgrades.receive(in);
    }
    List<Upgrade.Change> changes = List.of(new Upgrade.Change("modes", "", version));
    upgrades.save(
        new Upgrade(
            upgrades.nextNumber(),
            Instant.EPOCH.toString(),
            "maker",
            changes,
            state,
            "",
            new Upgrade.Probation(List.of(), 0, 0)));
  }

  private String boot() throws IOException {
    Folders.delete(data.resolve("framework"));
    Files.createDirectories(data.resolve("framework/etc"));
    return Boot.prepare(new Layout(home, config, data), Clock.systemUTC(), warnings::add)
        .toString();
  }
}
