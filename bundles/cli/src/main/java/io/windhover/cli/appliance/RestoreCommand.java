package io.windhover.cli.appliance;

import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Text;
import io.windhover.engine.backup.Restoration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windhover restore}. */
@Command(
    name = "restore",
    description = {
      "Put a backup in the place of what a stopped appliance holds.",
      "Nothing changes unless the backup is whole. What it replaces is kept in the folder replaced."
    },
    footerHeading = "%nExample:%n",
    footer = "  windhover restore --data /var/lib/windhover wt07.zip")
public final class RestoreCommand extends Subcommand {

  @Option(
      names = "--data",
      required = true,
      paramLabel = "DIR",
      description = "Its data folder. It is created if need be.")
  private Path data;

  @Parameters(paramLabel = "FILE", description = "A file that windhover backup wrote.")
  private Path file;

  @Override
  public Integer call() throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + ": no such file");
    }
    Restoration.Outcome outcome;
    try (DataFolder locked = DataFolder.lock(data)) {
      outcome = new Restoration(locked.path()).restore(file);
    }
    out()
        .println(
            Text.printable(
                "Restored the backup of " + outcome.label().taken() + " to " + data + "."));
    if (outcome.keptJournal()) {
      out().println("The journal goes on from it, and is replayed at the next start.");
    }
    outcome
        .replaced()
        .ifPresent(
            place ->
                out()
                    .println(
                        Text.printable(
                            "What was there is now in "
                                + place
                                + "; delete it once all is well.")));
    return ExitCode.OK;
  }
}
