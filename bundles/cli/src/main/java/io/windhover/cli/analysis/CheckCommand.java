package io.windhover.cli.analysis;

import io.windhover.api.monitor.Plan;
import io.windhover.api.turbine.Measurement;
import io.windhover.cli.common.Components;
import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Table;
import io.windhover.cli.common.Text;
import io.windhover.engine.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** {@code windhover check}. */
@Command(
    name = "check",
    description = {
      "Validate a turbine.yaml, and show what follows from it.",
      "Says which monitors will run and why the others will not, and prints the frequencies of"
          + " the tower model."
    })
public final class CheckCommand extends Subcommand {

  @Option(
      names = "--turbine",
      required = true,
      paramLabel = "FILE",
      description = "The turbine.yaml.")
  private Path turbine;

  @Override
  public Integer call() throws IOException {
    Setup setup = Components.setUp(turbine);
    out().println(Text.printable(turbine + " is valid: " + setup.turbine().name()));
    for (Measurement measurement : setup.turbine().measurements()) {
      Table monitors = new Table();
      for (Setup.Use use : setup.uses()) {
        if (use.measurement().name().equals(measurement.name())) {
          monitors.row(
              use.monitor().name(),
              use.plan() instanceof Plan.Skip skip ? "does not run: " + skip.reason() : "runs");
        }
      }
      monitors.print(out(), describe(measurement));
    }
    if (!setup.notes().isEmpty()) {
      out().println();
      setup.notes().forEach(note -> out().println(Text.printable(note)));
    }
    return ExitCode.OK;
  }

  private static String describe(Measurement measurement) {
    int channels = measurement.channels().size();
    return "Measurement %s (%s, %s)"
        .formatted(
            measurement.name(),
            measurement.kind().name().toLowerCase(Locale.ROOT),
            channels == 0 ? "every channel of its files" : Text.counted(channels, "channel"));
  }
}
