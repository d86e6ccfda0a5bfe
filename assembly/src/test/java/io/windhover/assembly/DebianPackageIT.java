package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.assembly.Program.Outcome;
import io.windhover.testkit.Prerequisite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The package, unpacked into a scratch folder. It is {@code .ci/check-package} that installs it.
 */
class DebianPackageIT {

  private static final String PACKAGE = System.getProperty("windhover.debian");
  private static final String UNIT = "usr/lib/systemd/system/windhover.service";

  @TempDir static Path root;

  @BeforeAll
  static void unpack() throws Exception {
    String probe = "dpkg-deb --version && systemd-analyze --version";
    Prerequisite.require(
        Program.finish(new ProcessBuilder("sh", "-c", probe)).status() == 0,
        "DebianPackageIT needs dpkg-deb and systemd-analyze");
    succeed("dpkg-deb", "--raw-extract", PACKAGE, root.toString());
  }

  @Test
  void holdsTheWholeProgramWithItsCommandOnThePath() throws Exception {
    succeed(
        "diff", "-r", "-x", "docs", "-x", "README.md", "" + Program.UNPACKED, "usr/lib/windhover");
    assertThat(root.resolve("usr/share/doc/windhover/install/install.md")).isRegularFile();
    assertThat(new Program(root.resolve("usr/bin/windhover")).call("--version").out())
        .isEqualTo("Windhover " + succeed("dpkg-deb", "--field", PACKAGE, "Version"));
  }

  /** What the package does not own, an upgrade or a removal cannot touch. */
  @Test
  void ownsNeitherConfigurationNorDataAndLetsOnlyRootChangeTheProgram() throws Exception {
    assertThat(succeed("dpkg-deb", "--contents", PACKAGE).lines())
        .isNotEmpty()
        .allMatch(line -> line.matches("(l.{9}|.rw.r-.r-.) root/root .* \\./usr/.*"));
  }

  @Test
  void itsScriptsAreSoundShell() throws Exception {
    for (String script : List.of("DEBIAN/postinst", "DEBIAN/prerm", "DEBIAN/postrm")) {
      assertThat(root.resolve(script)).isExecutable();
      succeed("sh", "-n", script);
    }
  }

  @Test
  void systemdAcceptsTheUnitAndFindsItHardened() throws Exception {
    String unit = Files.readString(root.resolve(UNIT));
    assertThat(unit.lines())
        .contains("User=windhover", "Restart=always", "StartLimitIntervalSec=0")
        .contains("Type=notify", "NotifyAccess=all", "WatchdogSec=120")
        .noneMatch(
            line -> line.matches("(PrivateDevices|PrivateUsers|ProtectClock|Device\\w+)=.*"));

    Files.writeString(
        root.resolve("unpacked.service"), unit.replace("=/usr/", "=" + root + "/usr/"));
    assertThat(succeed("systemd-analyze", "verify", "./unpacked.service"))
        .doesNotContain("unpacked.service");
    succeed("systemd-analyze", "security", "--offline=true", "--threshold=25", UNIT);
  }

  /** Returns all that the command has printed. */
  private static String succeed(String... command) throws Exception {
    Outcome outcome =
        Program.finish(
            new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true));
    assertThat(outcome.status()).as("%s: %s", List.of(command), outcome.out()).isZero();
    return outcome.out();
  }
}
