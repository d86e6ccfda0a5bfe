package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.monitor.Monitor;
import io.windhover.bridge.control.ControlClient;
import io.windhover.bridge.control.StatusReport;
import io.windhover.testkit.Jar;
import io.windhover.testkit.Publisher;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes and signs packages, and hands them to a site's appliance as the command line does. */
final class Maintainer {

  static final String TALLY = "org.example.tally";

  private static final String COMPONENT =
      """
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="made">
        <implementation class="%s"/>
        <service><provide interface="%s"/></service>
      </scr:component>
      """;

  private final Site site;
  private final Publisher publisher;

  Maintainer(Site site) throws Exception {
    this.site = site;
    publisher = Publisher.create(site.folder(), "maker");
    publisher.trustIn(site.config());
  }

  /** A bundle of the distribution, under another version. */
  static Jar shipped(String name, String version) throws IOException {
    return Jar.read(ShippedBundle.named("io.windhover." + name).jar()).version(version);
  }

  /** See {@link Tally}. */
  static Jar tally(String version, int stateVersion, Instant failsFrom) throws IOException {
    String classFile = Tally.class.getName().replace('.', '/') + ".class";
    try (InputStream in = Tally.class.getResourceAsStream("/" + classFile)) {
      return Jar.bundle(TALLY, version)
          .header(
              "Import-Package",
              Stream.of("monitor", "recording", "tag", "turbine")
                  .map(each -> "io.windhover.api." + each)
                  .collect(Collectors.joining(",")))
          .header("Service-Component", "made.xml")
          .with("made.xml", COMPONENT.formatted(Tally.class.getName(), Monitor.class.getName()))
          .with(classFile, in.readAllBytes())
          .with("traits", stateVersion + "\n" + failsFrom.getEpochSecond());
    }
  }

  Path sign(Jar jar) throws IOException {
    return publisher.sign(jar, Files.createTempFile(site.folder(), "package", ".jar"));
  }

  String upgrade(Jar jar) throws IOException {
    return upgrade(sign(jar));
  }

  String upgrade(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return ControlClient.perform(
          site.data(), List.of("upgrade", "package.jar"), in, OutputStream.nullOutputStream());
    }
  }

  String rollBack(String bundle) throws IOException {
    return ControlClient.perform(
        site.data(),
        List.of("rollback", bundle),
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream());
  }

  StatusReport status() {
    return Site.await()
        .pollDelay(Duration.ZERO)
        .ignoreExceptions()
        .until(() -> ControlClient.status(site.data()), report -> true);
  }

  /** Waits until the drivers, which start last, have the engine. */
  void awaitRunning() {
    Site.await()
        .ignoreExceptions()
        .untilAsserted(
            () -> {
              StatusReport status = ControlClient.status(site.data());
              assertThat(status.bundles()).allMatch(StatusReport.Installed::active);
              assertThat(status.parts()).anyMatch(part -> part.name().equals("Inbox"));
            });
  }

  /** Of the bundles that run, by name. */
  Map<String, String> versions() {
    return status().bundles().stream()
        .filter(StatusReport.Installed::active)
        .collect(Collectors.toMap(StatusReport.Installed::name, StatusReport.Installed::version));
  }

  /** Empty if there is no such tag. */
  String value(String tag) {
    StatusReport.Value reading = status().tags().get(tag);
    return reading == null || reading.value().isJsonNull() ? "" : reading.value().getAsString();
  }

  void awaitValue(String tag, Object expected) {
    Site.await().untilAsserted(() -> assertThat(value(tag)).as(tag).isEqualTo(expected.toString()));
  }
}
