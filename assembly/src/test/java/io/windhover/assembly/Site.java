package io.windhover.assembly;

import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.windhover.testkit.Ports;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** The configuration and data of one appliance, with free ports on loopback. */
record Site(Path folder, int opcuaPort, int httpPort, int modbusPort) {

  /** Ample on a busy machine. The benchmark, not a test, says how long things take. */
  static final Duration PATIENCE = Duration.ofMinutes(2);

  /** A turbine with the one measurement {@code tower}, described by these entries. */
  static Site create(Path folder, String tower) throws IOException {
    Site site = new Site(folder, Ports.reserve(), Ports.reserve(), Ports.reserve());
    Inquest.SITES.add(site);
    Files.createDirectories(site.config());
    Files.createDirectories(site.inbox());
    Files.writeString(
        site.turbineFile(),
        """
          measurements:
            tower: {%s}
          inbox: {settle: 0}
          access: {anonymous: true}
          opcua: {port: %d}
          http: {port: %d}
          modbus: {port: %d}
          """
            .formatted(tower, site.opcuaPort, site.httpPort, site.modbusPort));
    return site;
  }

  /** Takes away the anonymous reading that {@link #create} allows, which leaves the default. */
  Site secured() throws IOException {
    edit("access: {anonymous: true}", "");
    return this;
  }

  /** Replaces a piece of the turbine file, in one step. */
  void edit(String before, String after) throws IOException {
    Path draft =
        Files.writeString(
            folder.resolve("draft"), Files.readString(turbineFile()).replace(before, after));
    Files.move(draft, turbineFile(), StandardCopyOption.ATOMIC_MOVE);
  }

  static ConditionFactory await() {
    return Awaitility.await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(200))
        .conditionEvaluationListener(new Inquest());
  }

  Path config() {
    return folder.resolve("config");
  }

  Path turbineFile() {
    return config().resolve("turbine.yaml");
  }

  Path data() {
    return folder.resolve("data");
  }

  Path inbox() {
    return data().resolve("inbox");
  }

  /** Puts a file in the inbox, whole. */
  void drop(String name, byte[] content) throws IOException {
    Path written = Files.write(folder.resolve(name), content);
    Files.move(written, inbox().resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }

  URLConnection http(String path) throws IOException {
    return URI.create("http://127.0.0.1:" + httpPort + path).toURL().openConnection(Proxy.NO_PROXY);
  }

  /** Waits until HTTP answers. */
  JsonObject tags() {
    return await().ignoreExceptions().until(this::readTags, tags -> true);
  }

  private JsonObject readTags() throws IOException {
    try (InputStream in = http("/api/tags").getInputStream()) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return JsonParser.parseString(text).getAsJsonObject();
    }
  }
}
