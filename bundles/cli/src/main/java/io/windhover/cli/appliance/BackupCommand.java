package io.windhover.cli.appliance;

import io.windhover.bridge.control.ControlClient;
import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Text;
import io.windhover.engine.backup.Archive;
import io.windhover.store.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windhover backup}. */
@Command(
    name = "backup",
    description = {
      "Save all that an appliance has learned and recorded to one file.",
      "The appliance may be running or stopped. The file holds its private keys, so keep it safe."
    },
    footerHeading = "%nExample:%n",
    footer = "  windhover backup --data /var/lib/windhover wt07.zip")
public final class BackupCommand extends Subcommand {

  @Option(names = "--data", required = true, paramLabel = "DIR", description = "Its data folder.")
  private Path data;

  @Parameters(
      paramLabel = "FILE",
      description = "The backup. One that is there is replaced once the new one is whole.")
  private Path file;

  @Override
  public Integer call() throws IOException {
    if (!Files.isDirectory(data.resolve("database"))) {
      throw new IOException(data + ": holds no database, so there is nothing to back up");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw misuse(file + " is not a file; name one, such as backup.zip");
    }
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
    if (folder.startsWith(data.toRealPath())) {
      throw misuse(file + " is within the data folder; put the backup elsewhere");
    }
    Path draft = Files.createTempFile(folder, ".windhover-", ".zip"); // Only its owner can read it.
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        write(out);
      }
      Folders.flush(draft);
      Archive.Label label = Archive.verify(draft);
      Folders.rename(draft, file);
      out()
          .println(
              Text.printable(
                  "Saved %s to %s (%s MB)."
                      .formatted(
                          Text.counted(label.files(), "file"),
                          file,
                          Text.of(Files.size(file) / 1e6))));
    } finally {
      Files.deleteIfExists(draft);
    }
    return ExitCode.OK;
  }

  private void write(OutputStream out) throws IOException {
    try {
      ControlClient.perform(data, List.of("backup"), InputStream.nullInputStream(), out);
    } catch (ControlClient.NotRunningException e) {
      try (DataFolder locked = DataFolder.lock(data)) {
        Archive.write(locked.path(), out);
      }
    }
  }
}
