package io.windhover.cli.appliance;

import io.windhover.cli.common.Subcommand;
import picocli.CommandLine.Command;

/** {@code windhover restore}. */
@Command(name = "restore", description = "Not built yet.")
public final class RestoreCommand extends Subcommand {

  @Override
  public Integer call() {
    throw misuse("restore is not built yet.");
  }
}
