package io.windhover.cli.appliance;

import io.windhover.cli.common.Subcommand;
import picocli.CommandLine.Command;

/** {@code windhover backup}. */
@Command(name = "backup", description = "Not built yet.")
public final class BackupCommand extends Subcommand {

  @Override
  public Integer call() {
    throw misuse("backup is not built yet.");
  }
}
