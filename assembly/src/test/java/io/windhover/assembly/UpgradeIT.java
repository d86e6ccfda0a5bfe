package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.ghgande.j2mod.modbus.facade.ModbusTCPMaster;
import io.windhover.api.tag.Status;
import io.windhover.bridge.modbus.MapExport;
import io.windhover.testkit.Jar;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One appliance through a run of upgrades, good and bad, with a client connected throughout. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpgradeIT {

  private static final List<String> OPTIONAL =
      List.of("monitor-nodes", "monitor-rotor", "monitor-ultrasonic");
  private static final Instant NEVER = Instant.MAX;

  @TempDir static Path folder;
  private Site site;
  private Program program;
  private Maintainer maintainer;
  private Program.Running appliance;
  private Scada scada;
  private NodeId session;
  private int delivered;

  @BeforeAll
  void start() throws Exception {
    site = Site.create(folder, "kind: structure, rate: 25, channels: [{name: x, unit: m/s2}]");
    program = programWithout(OPTIONAL);
    appliance = program.run(site);
    maintainer = new Maintainer(site);
    maintainer.awaitRunning();
    scada = Scada.connect(site);
    session = scada.session();
    deliver(2);
  }

  @AfterAll
  void stop() throws Exception {
    appliance.close();
  }

  @Test
  @Order(1)
  void whatCannotBeTrustedOrRunIsRefusedAndNothingChanges() throws Exception {
    Map<String, String> before = maintainer.versions();
    Jar modes = Maintainer.shipped("monitor-modes", "9.0");
    byte[] signed = Files.readAllBytes(maintainer.sign(modes));

    Program.Outcome unsigned =
        program.call(
            "upgrade", "--data", site.data(), modes.writeTo(folder.resolve("unsigned.jar")));
    assertThat(unsigned.status()).isEqualTo(1);
    assertThat(unsigned.err())
        .startsWith("unsigned.jar is refused, and nothing has changed: it is not signed");
    assertRefused(
        Files.write(folder.resolve("cut.jar"), Arrays.copyOf(signed, signed.length / 2)),
        "cut short");
    assertRefused(
        maintainer.sign(Maintainer.shipped("monitor-modes", "0.0.1")), "is older than the running");
    assertRefused(
        maintainer.sign(modes.header("Import-Package", "org.example.absent")),
        "not installed: (osgi.wiring.package=org.example.absent)");
    assertRefused(
        maintainer.sign(Maintainer.shipped("store-derby", "9.0").header("Windhover-Format", "99")),
        "would migrate the data");
    assertRefused(
        maintainer.sign(Maintainer.shipped("api", "9.0")), "changes only with the whole program");
    assertRefused(
        maintainer.sign(
            Maintainer.shipped("lib-derby", "9.0").header("Export-Package", "org.example.other")),
        "store-derby would lose");

    assertThat(maintainer.versions()).isEqualTo(before);
    assertThat(site.data().resolve("upgrades").toFile().list()).containsOnly("history.json");
  }

  @Test
  @Order(2)
  void theExampleMonitorsTagsReachOpcUaAndModbus() throws Exception {
    Jar example = Jar.read(Path.of("../examples/crest-factor/target/crest-factor-1.0.0.jar"));

    Program.Outcome outcome =
        program.call("upgrade", "--data", site.data(), maintainer.sign(example));

    assertThat(outcome.out())
        .as(outcome.err())
        .contains("is running: com.example.crest-factor 1.0.0");
    maintainer.awaitValue("Crest.tower.Status", "OK");
    site.edit("inbox:", "crestFactor: {limit: 1.5}\ninbox:");
    Site.await()
        .until(
            () ->
                Files.readString(site.data().resolve("configuration/turbine.yaml"))
                    .contains("crestFactor"));
    deliver(3);
    Site.await()
        .ignoreExceptions()
        .until(
            () ->
                String.valueOf(scada.read("Crest.tower.Reason").value().value())
                    .contains("above 1.5"));
    deliver(3);
    Site.await()
        .ignoreExceptions()
        .untilAsserted(
            () ->
                assertThat(readRegister("Crest.tower.Status"))
                    .isIn(Status.WARNING.code(), Status.ALARM.code()));
  }

  @Test
  @Order(3)
  void theOptionalFeaturesInstallAsAUnit() throws Exception {
    assertThat(maintainer.versions()).doesNotContainKeys(OPTIONAL.toArray(String[]::new));
    Jar unit = Jar.empty();
    for (String name : OPTIONAL) {
      unit.with(
          name + ".jar", Files.readAllBytes(ShippedBundle.named("io.windhover." + name).jar()));
    }

    maintainer.upgrade(unit);

    assertThat(maintainer.versions().keySet()).containsAll(OPTIONAL);
  }

  @Test
  @Order(4)
  void aMonitorThatFailsGivesWayToTheOldOneWithItsState() throws Exception {
    maintainer.upgrade(Maintainer.tally("1.0", 1, NEVER));
    maintainer.awaitValue("Tally.Count", delivered);
    assertRefused(maintainer.sign(Maintainer.tally("2.0", 2, timeOf(delivered))), "a planted bug");

    // This one passes on what has been, rewrites the state, and fails on the second recording to
    // come.
    maintainer.upgrade(
        Jar.empty()
            .with("a.jar", Maintainer.tally("3.0", 2, timeOf(delivered + 2)).bytes())
            .with("b.jar", Maintainer.shipped("monitor-modes", "3.0").bytes()));
    deliver(3);

    maintainer.awaitValue("Tally.Count", delivered);
    Site.await().until(() -> maintainer.value("Appliance.Reason").contains("failed its probation"));
    assertThat(maintainer.versions())
        .containsEntry(Maintainer.TALLY, "1.0.0")
        .containsEntry("monitor-modes", "0.1.0");
  }

  @Test
  @Order(5)
  void stateMigratesAndARollbackFindsItsOwn() throws Exception {
    maintainer.upgrade(Maintainer.tally("4.0", 2, NEVER));
    deliver(2);
    maintainer.awaitValue("Tally.Count", delivered);

    assertThat(program.call("rollback", "--data", site.data()).out())
        .contains("rolled back: " + Maintainer.TALLY + " 1.0.0 to 4.0.0");
    deliver(1);
    maintainer.awaitValue("Tally.Count", delivered);

    maintainer.rollBack("");
    Site.await().until(() -> !maintainer.status().tags().containsKey("Tally.Count"));
    assertThat(maintainer.status().parts()).noneMatch(part -> part.name().contains("tally"));
  }

  @Test
  @Order(6)
  void aBridgeThatFailsToStartGivesWayToo() throws Exception {
    Jar broken =
        Maintainer.shipped("bridge-modbus", "9.0")
            .without("io/windhover/bridge/modbus/MapKeeper.class");

    assertThatIOException()
        .isThrownBy(() -> maintainer.upgrade(broken))
        .withMessageContaining("the old version is back");

    assertThat(readRegister("Turbine.Status"))
        .isEqualTo(Status.valueOf(maintainer.value("Turbine.Status")).code());
    maintainer.upgrade(Maintainer.shipped("bridge-control", "9.0"));
    maintainer.upgrade(Maintainer.shipped("driver-files", "9.0"));
    deliver(1);
    assertThat(scada.session()).isEqualTo(session);
  }

  @Test
  @Order(7)
  void theOutcomeOutlastsAKillWithTheEngineReplacedAndAMistakeInTheConfiguration()
      throws Exception {
    scada.close();
    maintainer.upgrade(Maintainer.shipped("engine", "9.0"));
    Map<String, String> before = maintainer.versions();
    site.edit("inbox:", "inbux:");
    appliance.close();

    appliance = program.run(site);
    maintainer.awaitRunning();

    assertThat(maintainer.versions()).isEqualTo(before).containsEntry("engine", "9.0.0");
    deliver(1);
    Site.await().until(() -> maintainer.status().parts().toString().contains("inbux"));
    assertThat(program.call("status", "--data", site.data()).out())
        .containsPattern("ON_PROBATION +engine 0.1.0 to 9.0.0")
        .containsPattern("FAILED +bridge-modbus");
    assertThat(appliance.terminate().err())
        .contains("inbux", "that ran last is used")
        .doesNotContain("crestFactor");
  }

  private void assertRefused(Path file, String why) {
    assertThatIOException()
        .isThrownBy(() -> maintainer.upgrade(file))
        .withMessageContaining("is refused, and nothing has changed")
        .withMessageContaining(why);
  }

  private void deliver(int count) throws IOException {
    for (int left = count; left > 0; left--) {
      Random random = new Random(++delivered);
      String table =
          DoubleStream.generate(random::nextGaussian)
              .limit(1500)
              .mapToObj(value -> value / 100 + "\n")
              .collect(Collectors.joining("", "x\n", ""));
      site.drop(
          "tower_" + timeOf(delivered).toString().replaceAll("[-:]", "") + ".csv",
          table.getBytes(StandardCharsets.UTF_8));
    }
    maintainer.awaitValue("Appliance.Recordings", delivered);
  }

  private static Instant timeOf(int recording) {
    return Instant.parse("2026-01-01T00:00:00Z").plusSeconds(600L * recording);
  }

  private int readRegister(String tag) throws Exception {
    String row =
        MapExport.csv(site.data(), warning -> {})
            .lines()
            .filter(line -> line.startsWith('"' + tag + '"'))
            .findAny()
            .orElseThrow();
    ModbusTCPMaster master = new ModbusTCPMaster("127.0.0.1", site.modbusPort());
    master.connect();
    try {
      return master
          .readInputRegisters(1, Integer.parseInt(row.replace("\"", "").split(",", 3)[1]), 1)[0]
          .getValue();
    } finally {
      master.disconnect();
    }
  }

  /** A copy of the distribution that does not start these bundles. */
  private static Program programWithout(List<String> bundles) throws Exception {
    Path home = folder.resolve("program");
    Program.finish(new ProcessBuilder("cp", "-R", Program.UNPACKED.toString(), home.toString()));
    Path startup = home.resolve("etc/startup.properties");
    Files.write(
        startup,
        Files.readAllLines(startup).stream()
            .filter(line -> bundles.stream().noneMatch(line::contains))
            .toList());
    return new Program(home.resolve("bin/windhover"));
  }
}
