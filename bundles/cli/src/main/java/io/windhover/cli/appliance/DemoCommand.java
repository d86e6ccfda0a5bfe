package io.windhover.cli.appliance;

import io.windhover.cli.common.Components;
import io.windhover.cli.common.Distribution;
import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Text;
import io.windhover.settings.TurbineFile;
import io.windhover.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code windhover demo}. */
@Command(
    name = "demo",
    description = {
      "Run the appliance on a simulated turbine, in fast time.",
      "It learns the healthy turbine for about a minute. Then the turbine is damaged, and"
          + " Windhover finds that. Its page lets you inject further faults. It listens on"
          + " loopback only, and the page needs no login."
    })
public final class DemoCommand extends Subcommand {

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Keep the data here, and go on from it. Default: a folder that is removed at the end.")
  private @Nullable Path data;

  @Option(names = "--opcua-port", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int opcuaPort = 4840;

  @Option(names = "--modbus-port", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int modbusPort = 5020;

  @Option(names = "--http-port", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int httpPort = 8080;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (Stream.of(opcuaPort, modbusPort, httpPort).anyMatch(port -> port < 1 || port > 0xffff)) {
      throw misuse("A port must be from 1 to 65535");
    }
    Path folder = data == null ? Files.createTempDirectory("windhover-demo-") : data;
    try (DataFolder locked = DataFolder.lock(folder)) {
      Path config = writeConfiguration(locked.path());
      out().println("Starting Windhover on a simulated turbine. Ctrl-C stops it.");
      out().println("In a few seconds, open http://127.0.0.1:" + httpPort + "/ in a browser.");
      out().println(Text.printable("In another terminal: windhover status --data " + folder));
      Runnable afterwards = data == null ? () -> remove(folder) : () -> {};
      return Foreground.run(config, locked, new Narrator(out()), afterwards);
    }
  }

  private Path writeConfiguration(Path folder) throws IOException {
    Path config = folder.resolve("demo");
    if (Files.exists(folder.resolve("journal")) && !Files.exists(config)) {
      throw new IOException(folder + ": holds a real turbine's data; give the demo another folder");
    }
    Path file = Files.createDirectories(config).resolve(TurbineFile.NAME);
    Files.writeString(
        file,
        Files.readString(Distribution.demoTurbine())
            + "\naccess: {anonymous: true}"
            + ("\nopcua: {port: " + opcuaPort + "}\nhttp: {port: " + httpPort + "}\n")
            + ("modbus: {port: " + modbusPort + "}\n"));
    Components.setUp(file);
    return config;
  }

  private void remove(Path folder) {
    try {
      Folders.delete(folder);
    } catch (IOException e) {
      err().println("Could not remove the demo's data: " + Text.of(e));
    }
  }
}
