package io.windhover.cli.analysis;

import io.windhover.cli.common.Subcommand;
import picocli.CommandLine.Command;

/** {@code windhover init}. */
@Command(name = "init", description = "Not built yet.")
public final class InitCommand extends Subcommand {

  @Override
  public Integer call() {
    throw misuse("init is not built yet.");
  }
}
