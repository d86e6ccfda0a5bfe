package io.windhover.cli;

import static io.windhover.cli.Invocation.windhover;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"demo", "run", "status", "analyze", "inspect", "check", "simulate"})
  void eachCommandHasHelpAndRefusesAnUnknownFlag(String command) {
    Invocation help = windhover(command, "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).startsWith("Usage: windhover " + command).contains("Exit status");
    assertThat(windhover("--help").out()).contains("  " + command + " ");

    Invocation wrong = windhover(command, "--bogus");
    assertThat(wrong.status()).isEqualTo(2);
    assertThat(wrong.err()).contains("See windhover " + command + " --help");
  }

  @Test
  void noCommandOrAMisspeltOneIsWrongUsage() {
    assertThat(windhover().status()).isEqualTo(2);
    assertThat(windhover("analyse").err()).contains("windhover analyze");
  }

  @Test
  void runRefusesAWrongConfigurationBeforeItTouchesTheData() throws IOException {
    Files.writeString(
        folder.resolve("turbine.yaml"), "measurements: {tower: {}}\nopcua: {prot: 1}");

    Invocation run = windhover("run", "--config", folder, "--data", folder.resolve("data"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("turbine.yaml:2: opcua.prot: unknown key; did you mean port?");
    assertThat(folder.resolve("data")).doesNotExist();
  }

  @Test
  void theDemoKeepsOutOfRealData() throws IOException {
    Files.createDirectory(folder.resolve("journal"));

    Invocation demo = windhover("demo", "--data", folder);

    assertThat(demo.status()).isEqualTo(1);
    assertThat(demo.err()).contains("holds a real turbine's data");
  }

  @Test
  void statusFailsPlainlyWhereNothingRuns() {
    Invocation status = windhover("status", "--data", folder);

    assertThat(status.status()).isEqualTo(1);
    assertThat(status.err())
        .startsWith(folder + ": no running Windhover answers there")
        .hasLineCount(1);
  }
}
