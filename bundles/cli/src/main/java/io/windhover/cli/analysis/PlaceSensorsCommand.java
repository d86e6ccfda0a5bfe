package io.windhover.cli.analysis;

import io.windhover.cli.common.Subcommand;
import picocli.CommandLine.Command;

/** {@code windhover place-sensors}. */
@Command(name = "place-sensors", description = "Not built yet.")
public final class PlaceSensorsCommand extends Subcommand {

  @Override
  public Integer call() {
    throw misuse("place-sensors is not built yet.");
  }
}
