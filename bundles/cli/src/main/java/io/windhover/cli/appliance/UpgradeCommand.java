package io.windhover.cli.appliance;

import io.windhover.bridge.control.ControlClient;
import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Text;
import io.windhover.upgrade.SignedPackage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windhover upgrade}. */
@Command(
    name = "upgrade",
    description = {
      "Install a signed package in a running appliance.",
      "The signer's certificate must be in the folder signers beside turbine.yaml. If the new"
          + " version fails, the old one returns by itself."
    },
    footerHeading = "%nExample:%n",
    footer = "  windhover upgrade --data /var/lib/windhover monitor-modes-0.2.0.jar")
public final class UpgradeCommand extends Subcommand {

  @Option(names = "--data", required = true, paramLabel = "DIR", description = "Its data folder.")
  private Path data;

  @Parameters(paramLabel = "PACKAGE", description = "A bundle, or a jar that holds several.")
  private Path file;

  @Override
  public Integer call() throws IOException {
    if (Files.isDirectory(file) || Files.size(file) > SignedPackage.MAX_SIZE) {
      throw new IOException(
          file + ": a package is a file of at most " + (SignedPackage.MAX_SIZE >> 20) + " MB");
    }
    try (InputStream in = Files.newInputStream(file)) {
      List<String> request = List.of("upgrade", String.valueOf(file.getFileName()));
      out()
          .println(
              Text.printable(
                  ControlClient.perform(data, request, in, OutputStream.nullOutputStream())));
    }
    return ExitCode.OK;
  }
}
