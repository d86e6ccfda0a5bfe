package io.windhover.cli.appliance;

import io.windhover.bridge.modbus.MapExport;
import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Text;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** {@code windhover modbus-map}. */
@Command(
    name = "modbus-map",
    description = {
      "Print the Modbus register map as CSV.",
      "It gives each address both from 0 and from 1. The appliance may be running or stopped."
    })
public final class ModbusMapCommand extends Subcommand {

  @Option(names = "--data", required = true, paramLabel = "DIR", description = "Its data folder.")
  private Path data;

  @Override
  public Integer call() throws IOException {
    out().print(MapExport.csv(data, damage -> err().println(Text.printable(damage))));
    return ExitCode.OK;
  }
}
