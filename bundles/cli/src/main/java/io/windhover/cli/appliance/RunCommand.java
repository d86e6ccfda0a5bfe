package io.windhover.cli.appliance;

import io.windhover.cli.common.Components;
import io.windhover.cli.common.Subcommand;
import io.windhover.settings.TurbineFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code windhover run}. */
@Command(
    name = "run",
    description = {
      "Run the appliance in the foreground.",
      "It assesses the files that arrive in the folder inbox of its data folder, and serves the"
          + " results over OPC UA, Modbus and HTTP. Ctrl-C or SIGTERM stops it."
    },
    footerHeading = "%nExample:%n",
    footer = "  windhover run --config /etc/windhover --data /var/lib/windhover")
public final class RunCommand extends Subcommand {

  @Option(
      names = "--config",
      required = true,
      paramLabel = "DIR",
      description = "The folder that holds turbine.yaml. It is only read.")
  private Path config;

  @Option(
      names = "--data",
      required = true,
      paramLabel = "DIR",
      description = "The folder for inbox, journal, database and logs. It is created if need be.")
  private Path data;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (Files.isRegularFile(config)) {
      throw misuse("--config takes the folder that holds " + TurbineFile.NAME + ", not a file");
    }
    if (Files.notExists(data)) {
      Components.setUp(
          config.resolve(TurbineFile.NAME)); // So that a mistake leaves no folder behind.
    }
    try (DataFolder locked = DataFolder.lock(data)) {
      out().println("Starting Windhover. Ctrl-C stops it.");
      return Foreground.run(config, locked, new Narrator(out()), () -> {});
    }
  }
}
