package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.assembly.Program.Running;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Chromium fetches to show the demo's overview, headers included. */
class PageLoadBenchmark {

  private static final int RECORDINGS = 10;

  @Test
  void firstAndSecondLoad(@TempDir Path folder) throws Exception {
    Site ports = Site.create(folder, "");
    ProcessBuilder command =
        Program.BUILT.command(
            "demo",
            "--data",
            folder.resolve("demo"),
            "--http-port",
            ports.httpPort(),
            "--opcua-port",
            ports.opcuaPort(),
            "--modbus-port",
            ports.modbusPort());
    try (Browser browser = new Browser(folder.resolve("profile"));
        Running demo = Running.start(command)) {
      Site.await()
          .ignoreExceptions()
          .until(
              () ->
                  ports.tags().getAsJsonObject("Appliance.Recordings").get("value").getAsInt()
                      >= RECORDINGS);
      for (String load : List.of("First", "Second")) {
        browser.open("about:blank");
        browser.bytes.set(0);
        browser.open("http://127.0.0.1:" + ports.httpPort() + "/");
        browser.see(".injectors", "Inject");
        System.out.printf(
            Locale.ROOT,
            "%s load, with %d tags: %d kB%n",
            load,
            ports.tags().size(),
            browser.bytes.get() / 1000);
      }
      assertThat(browser.complaints).isEmpty();
      assertThat(demo.terminate().status()).isZero();
    }
  }
}
