package io.windhover.cli.appliance;

import io.windhover.bridge.control.ControlClient;
import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windhover rollback}. */
@Command(
    name = "rollback",
    description = {
      "Take back the last upgrade of a running appliance.",
      "A monitor returns with the state that it had, and catches up from the journal."
    })
public final class RollbackCommand extends Subcommand {

  @Option(names = "--data", required = true, paramLabel = "DIR", description = "Its data folder.")
  private Path data;

  @Parameters(
      arity = "0..1",
      paramLabel = "BUNDLE",
      description = "Take back the last upgrade of this bundle, named as in windhover status.")
  private String bundle = "";

  @Override
  public Integer call() throws IOException {
    out()
        .println(
            Text.printable(
                ControlClient.perform(
                    data,
                    List.of("rollback", bundle),
                    InputStream.nullInputStream(),
                    OutputStream.nullOutputStream())));
    return ExitCode.OK;
  }
}
