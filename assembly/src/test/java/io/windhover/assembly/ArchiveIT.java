package io.windhover.assembly;

import static io.windhover.assembly.Site.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.assembly.Program.Outcome;
import io.windhover.assembly.Program.Running;
import io.windhover.bridge.control.ControlClient;
import io.windhover.store.Folders;
import java.io.File;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a technician installs it: unpacked somewhere, and called through a link. */
@EnabledOnOs(OS.LINUX)
class ArchiveIT {

  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private static Path home;
  private static Program program;

  @TempDir Path folder;

  @BeforeAll
  static void unpack(@TempDir Path root) throws Exception {
    home = Files.createDirectory(root.resolve("wind hover"));
    ProcessBuilder tar =
        new ProcessBuilder("tar", "xzf", Program.ARCHIVE.toString(), "--strip-components=1");
    assertThat(Program.finish(tar.directory(home.toFile())).status()).isZero();
    Path launcher = Path.of("wind hover/bin/windhover");
    program = new Program(Files.createSymbolicLink(root.resolve("link"), launcher));
  }

  /** One story, since each start is dear. */
  @Test
  void runsOnLoopbackOutlastsAPowerCutAndWritesOnlyToItsDataFolder() throws Exception {
    List<String> installed = contents(home);
    Site site = Site.create(folder.resolve("turbine 7 at 100%d"), "kind: structure");
    Path log = site.data().resolve("log/windhover.log");

    try (Running killed = runSupervised(site)) {
      assertServesOnLoopback(site, killed);
      Path heard = folder.resolve("systemd-notify.heard");
      await().untilAsserted(() -> assertThat(heard).content().startsWith("READY=1\nWATCHDOG=1\n"));
      assertThat(killed.err()).isEmptyFile();
    }
    assertThat(log).content().contains("OPC UA listens").doesNotContain("ERROR");
    try (Stream<Path> files = Files.walk(site.data().resolve("framework"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.write(file, new byte[3]);
      }
    }

    // A part that fails to start, and a port that is taken, must both come right by themselves.
    Path obstacle = site.data().resolve("control");
    Folders.delete(obstacle);
    Files.createFile(obstacle);
    ServerSocket other = new ServerSocket(site.httpPort(), 1, LOOPBACK);
    try (other;
        Running appliance = program.run(site);
        Scada scada = Scada.connect(site)) {
      awaitReason(scada, "fails to start");
      Files.delete(obstacle);
      await().ignoreExceptions().untilAsserted(() -> ControlClient.status(site.data()));
      awaitReason(scada, "Cannot listen on http://127.0.0.1:" + site.httpPort());
      other.close();
      await().until(() -> value(site, "Appliance.Status").equals("OK"));

      int beforeTheStop = Files.readString(log).length();
      assertThat(appliance.terminate().err()).isEmpty();
      assertThat(Files.readString(log).substring(beforeTheStop)).doesNotContain("ERROR");
    }
    assertThat(site.data().resolve("log/derby-0.log")).content().contains("Shutting down");
    assertThat(contents(home)).isEqualTo(installed);
  }

  private static void awaitReason(Scada scada, String text) {
    await()
        .untilAsserted(
            () ->
                assertThat((String) scada.read("Appliance.Reason").value().value()).contains(text));
  }

  /** As systemd runs it, but with a {@code systemd-notify} that writes down what it is told. */
  private Running runSupervised(Site site) throws IOException {
    Path notify =
        Files.writeString(folder.resolve("systemd-notify"), "#!/bin/sh\necho $1 >>\"$0.heard\"\n");
    assertThat(notify.toFile().setExecutable(true)).isTrue();
    ProcessBuilder run = program.command("run", "--config", site.config(), "--data", site.data());
    run.environment().put("PATH", folder + ":" + System.getenv("PATH"));
    run.environment().put("NOTIFY_SOCKET", folder.resolve("unused").toString());
    run.environment().put("WATCHDOG_USEC", "4000000");
    return Running.start(run);
  }

  private static void assertServesOnLoopback(Site site, Running appliance) throws Exception {
    try (Scada scada = Scada.connect(site)) {
      await().until(() -> value(site, "Appliance.Status").equals("OK"));
      assertThat(scada.read("Appliance.Heartbeat").statusCode().isGood()).isTrue();
    }
    assertThat(site.http("/api/tags").getHeaderField("Cache-Control")).isEqualTo("no-store");
    assertThat(((HttpURLConnection) site.http("/other")).getResponseCode()).isEqualTo(404);
    assertThat(Listeners.of(appliance.process()))
        .containsExactlyInAnyOrder(
            new InetSocketAddress(LOOPBACK, site.opcuaPort()),
            new InetSocketAddress(LOOPBACK, site.modbusPort()),
            new InetSocketAddress(LOOPBACK, site.httpPort()));

    Outcome status = program.call("status", "--data", site.data());
    assertThat(status.status()).as(status.err()).isZero();
    assertThat(status.out()).contains("opc.tcp://127.0.0.1:" + site.opcuaPort());
  }

  @Test
  void readsAndPrintsNamesBeyondAscii() throws Exception {
    // The shell spells the name, so that this test's own locale plays no part.
    String script =
        """
        name=$(printf 'S\\303\\274d')
        printf '%s\\n1\\n2\\n' "$name" > "$name.csv"
        "$0" inspect "$name.csv"; status=$?
        rm "$name.csv"; exit $status
        """;
    ProcessBuilder command = program.command().directory(folder.toFile());
    Outcome outcome = Program.finish(command.command("sh", "-c", script, "" + program.launcher()));

    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out()).contains("Süd");
  }

  @Test
  void saysPlainlyThatJavaIsMissingOrAnotherVersion() throws Exception {
    ProcessBuilder command = program.command("--help");
    command.environment().put("JAVA_HOME", folder.toString());
    assertRefused(command, "holds no bin/java");

    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    assertRefused(command, "is Java 11.0.2");

    Files.writeString(folder.resolve("release"), "JAVA_VERSION=\"25.0.1\"\n");
    assertRefused(command, "is Java 25.0.1");
  }

  private static void assertRefused(ProcessBuilder command, String cause) throws Exception {
    Outcome outcome = Program.finish(command);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).hasLineCount(1).contains(cause, "Install Java 17");
  }

  private static String value(Site site, String tag) {
    return site.tags().getAsJsonObject(tag).get("value").getAsString();
  }

  private static List<String> contents(Path tree) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      return paths.sorted().map(Path::toFile).map(ArchiveIT::describe).toList();
    }
  }

  private static String describe(File file) {
    return file + " " + file.length() + " " + file.lastModified();
  }
}
