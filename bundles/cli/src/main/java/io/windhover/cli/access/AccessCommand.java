package io.windhover.cli.access;

import io.windhover.access.AuditLog;
import io.windhover.api.internal.access.Audit;
import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** A command on the access files of a data folder. */
abstract class AccessCommand extends Subcommand {

  @Option(
      names = "--data",
      required = true,
      paramLabel = "DIR",
      description = "The appliance's data folder. It may be running or not.")
  private Path data;

  final Path existingData() throws IOException {
    if (!Files.isDirectory(data)) {
      throw new IOException(data + ": no such folder");
    }
    return data;
  }

  /** Says if the folder is new, since a mistyped one would else go unnoticed. */
  final Path dataToFill() throws IOException {
    if (!Files.isDirectory(data)) {
      Files.createDirectories(data);
      out().println(Text.printable("Created the data folder " + data + "."));
    }
    return data;
  }

  /** Audits the change under the name of the system's user, and prints it. */
  final Integer done(String change) {
    String user = System.getenv().getOrDefault("SUDO_USER", System.getProperty("user.name"));
    new AuditLog(data).record("system:" + user, change, Audit.Outcome.DONE);
    out().println(Text.printable(change + "."));
    return ExitCode.OK;
  }
}
