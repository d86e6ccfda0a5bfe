package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.windhover.assembly.Program.Outcome;
import io.windhover.assembly.Program.Running;
import io.windhover.store.Folders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.KeyPair;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Has this version's distribution write its {@link ReleasedData}. It runs only when it is named.
 */
class ReleasedDataWriter {

  private static final Path TEMPLATES = Path.of("src/test/resources/released");
  private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");

  /** Of each simulated measurement; the last is left for the next. */
  private static final int ROUNDS = 25;

  /** Of the meter: enough to bring on the automatic backup while the database is small. */
  private static final int FIRST_TICKS = 10;

  /** More than the 256 rows of history that are folded. */
  private static final int TICKS = 270;

  /** As many as a backup holds, and more than an upgrade's probation takes. */
  private static final int JOURNALLED = 20;

  private final ReleasedData release =
      new ReleasedData(
          ReleasedData.ALL.resolve(
              Program.ARCHIVE.getFileName().toString().replaceAll("windhover-|\\.tar\\.gz", "")));

  @TempDir Path folder;
  private int delivered;

  @Test
  void write() throws Exception {
    Files.createDirectories(release.folder());
    Files.copy(
        TEMPLATES.resolve("turbine.yaml"), release.turbine(), StandardCopyOption.REPLACE_EXISTING);
    Path simulated = simulate();
    Path next = setAsideNext(simulated);
    Site site = release.site(folder.resolve("first"));
    commission(site);

    Map<String, String> inventory = live(site, simulated);
    pack(site.data());

    long recordings =
        delivered + files(next).size() - 2; // Less the conditions, and the repeated one.
    release.expect(new ReleasedData.Expected(inventory, recordings, sequels(next, recordings)));
  }

  private Path simulate() throws Exception {
    Path turbine =
        Files.writeString(
            folder.resolve("simulated.yaml"),
            Files.readString(release.turbine())
                + Files.readString(TEMPLATES.resolve("simulator.yaml")));
    Path simulated = folder.resolve("simulated");
    call("simulate", "--turbine", turbine, "--recordings", ROUNDS, simulated);
    // From a dead sensor, so that screening has something to count.
    Files.writeString(
        simulated.resolve("gearbox_20200101T003000Z.csv"), "driveEnd\n" + "0\n".repeat(5000));
    return simulated;
  }

  private Path setAsideNext(Path simulated) throws IOException {
    Path next = Files.createDirectory(folder.resolve("next"));
    String last = stamp(START.plus(Duration.ofHours(ROUNDS - 1)));
    for (Path file : files(simulated)) {
      if (file.getFileName().toString().contains(last)) {
        Files.move(file, next.resolve(file.getFileName()));
      }
    }
    Files.copy(simulated.resolve("conditions.csv"), next.resolve("conditions.csv"));
    for (int tick : List.of(TICKS, TICKS + 1)) {
      Files.write(next.resolve(tickName(tick)), tickContent());
    }
    ReleasedData.zip(next, release.next());
    return next;
  }

  /** The appliance would name this computer in its certificate, so it is given one. */
  private void commission(Site site) throws Exception {
    KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
    byte[] certificate =
        new SelfSignedCertificateBuilder(keys)
            .setCommonName("For tests only")
            .setApplicationUri("urn:windhover:released")
            .addDnsName("localhost")
            .addIpAddress("127.0.0.1")
            .setValidityPeriod(Period.ofYears(60))
            .build()
            .getEncoded();
    Path server = Files.createDirectories(site.data().resolve("access/server"));
    Files.write(server.resolve("key.der"), keys.getPrivate().getEncoded());
    call(
        "trust",
        "accept",
        Files.write(server.resolve("certificate.der"), certificate),
        "--data",
        site.data());

    Path password = Files.writeString(folder.resolve("password"), ReleasedData.PASSWORD);
    ProcessBuilder add =
        Program.BUILT.command(
            "user", "add", ReleasedData.USER, "--role", "operator", "--data", site.data());
    assertThat(Program.finish(add.redirectInput(password.toFile())).status()).isZero();
  }

  /** Learning, damage, an acknowledged alarm and two upgrades. Gives the inventory at the end. */
  private Map<String, String> live(Site site, Path simulated) throws Exception {
    ProcessBuilder run =
        Program.BUILT.command("run", "--config", site.config(), "--data", site.data());
    // Derby keeps its last log file, which would be a third of the whole.
    run.environment()
        .merge("JAVA_OPTS", " -Dderby.storage.logSwitchInterval=100000", String::concat);
    try (Running appliance = Running.start(run)) {
      Maintainer maintainer = new Maintainer(site);
      Files.copy(
          files(site.config().resolve("signers")).get(0),
          release.signer(),
          StandardCopyOption.REPLACE_EXISTING);
      maintainer.awaitRunning();
      maintainer.upgrade(Maintainer.tally("1.0.0", 1, Instant.MAX));
      tick(site, maintainer, 1, FIRST_TICKS);
      Site.await().until(() -> Files.exists(site.data().resolve("fallback/current")));

      site.drop("conditions.csv", Files.readAllBytes(simulated.resolve("conditions.csv")));
      for (Path file : files(simulated)) {
        if (file.getFileName().toString().contains("_2020")) {
          deliver(site, file.getFileName().toString(), Files.readAllBytes(file));
        }
      }
      awaitAssessed(maintainer);
      assertThat(Inventory.acknowledge(site)).isBetween(200, 204);

      tick(site, maintainer, FIRST_TICKS + 1, TICKS - JOURNALLED);
      maintainer.upgrade(Maintainer.tally("2.0.0", 2, Instant.MAX));
      tick(site, maintainer, TICKS - JOURNALLED + 1, TICKS);
      Site.await()
          .until(
              () ->
                  maintainer.status().upgrades().stream()
                      .allMatch(upgrade -> upgrade.containsValue("INSTALLED")));
      Map<String, String> inventory = Inventory.of(site);
      assertThat(appliance.terminate().status()).isZero();
      return inventory;
    }
  }

  /**
   * Leaves out the older recordings, as a full journal would, and all that tells of this computer.
   */
  private void pack(Path data) throws Exception {
    List<Path> journal = files(data.resolve("journal"));
    for (Path entry : journal.subList(0, journal.size() - JOURNALLED)) {
      Files.delete(entry);
    }
    for (String local :
        List.of("framework", "control", "log", "inbox", "fallback/current/BACKUP.HISTORY")) {
      Folders.delete(data.resolve(local));
    }
    for (String database : List.of("database", "fallback/current")) {
      Path file = data.resolve(database).resolve("service.properties");
      Files.write(
          file, Files.readAllLines(file).stream().filter(line -> !line.startsWith("#/")).toList());
    }
    call("backup", "--data", data, release.backup());
    Files.delete(data.resolve("lock"));
    for (Path file : Folders.contents(data).stream().filter(Files::isRegularFile).toList()) {
      assertThat(Files.readString(file, StandardCharsets.ISO_8859_1).contains(folder.toString()))
          .as("%s holds a path", file)
          .isFalse();
    }
    ReleasedData.zip(data, release.data());
  }

  /** The next recordings go to an appliance with that data folder, and to monitors without. */
  private Map<String, ReleasedData.Sequel> sequels(Path next, long recordings) throws Exception {
    JsonObject without = new JsonObject();
    call(
            "analyze",
            "--json",
            "--turbine",
            release.turbine(),
            "--conditions",
            next.resolve("conditions.csv"),
            next)
        .lines()
        .forEach(
            line ->
                without
                    .asMap()
                    .putAll(
                        JsonParser.parseString(line)
                            .getAsJsonObject()
                            .getAsJsonObject("tags")
                            .asMap()));
    without.addProperty("Tally.Count", 1);

    Site site = release.unpack(folder.resolve("second"));
    Map<String, ReleasedData.Sequel> sequels = new TreeMap<>();
    try (Running appliance = Program.BUILT.run(site)) {
      Maintainer maintainer = new Maintainer(site);
      maintainer.awaitRunning();
      release.deliverNext(site);
      maintainer.awaitValue("Appliance.Recordings", recordings);
      site.tags()
          .asMap()
          .forEach(
              (tag, reading) ->
                  sequels.put(
                      tag,
                      new ReleasedData.Sequel(
                          reading.getAsJsonObject().get("value"),
                          Objects.requireNonNullElse(without.get(tag), JsonNull.INSTANCE))));
      assertThat(appliance.terminate().status()).isZero();
    }
    // The first two have no state, and the shapes of close modes turn with the method.
    sequels.keySet().removeIf(tag -> tag.matches("(Appliance|Turbine|.*\\.Shape)\\..*"));
    sequels.values().removeIf(sequel -> !sequel.isTelling());
    return sequels;
  }

  private void tick(Site site, Maintainer maintainer, int first, int last) throws IOException {
    for (int tick = first; tick <= last; tick++) {
      deliver(site, tickName(tick), tickContent());
    }
    awaitAssessed(maintainer);
  }

  private void deliver(Site site, String name, byte[] content) throws IOException {
    site.drop(name, content);
    delivered++;
  }

  private void awaitAssessed(Maintainer maintainer) {
    Site.await()
        .atMost(Duration.ofMinutes(10))
        .until(() -> maintainer.value("Appliance.Recordings").equals(Integer.toString(delivered)));
  }

  private static String tickName(int tick) {
    return "meter_" + stamp(START.plus(Duration.ofMinutes(tick))) + ".csv";
  }

  private static byte[] tickContent() {
    return "x\n1\n2\n".getBytes(StandardCharsets.UTF_8);
  }

  private static String stamp(Instant time) {
    return time.toString().replaceAll("[-:]", "");
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private static String call(Object... arguments) throws Exception {
    Outcome outcome = Program.BUILT.call(arguments);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.out();
  }
}
