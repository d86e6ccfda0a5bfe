package io.windhover.cli;

import io.windhover.api.settings.SettingsException;
import io.windhover.cli.access.TrustCommand;
import io.windhover.cli.access.UserCommand;
import io.windhover.cli.analysis.AnalyzeCommand;
import io.windhover.cli.analysis.CheckCommand;
import io.windhover.cli.analysis.InitCommand;
import io.windhover.cli.analysis.InspectCommand;
import io.windhover.cli.analysis.PlaceSensorsCommand;
import io.windhover.cli.analysis.SimulateCommand;
import io.windhover.cli.appliance.BackupCommand;
import io.windhover.cli.appliance.DemoCommand;
import io.windhover.cli.appliance.ModbusMapCommand;
import io.windhover.cli.appliance.RestoreCommand;
import io.windhover.cli.appliance.RollbackCommand;
import io.windhover.cli.appliance.RunCommand;
import io.windhover.cli.appliance.StatusCommand;
import io.windhover.cli.appliance.UpgradeCommand;
import io.windhover.cli.common.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
    name = "windhover",
    description = "Monitors a wind turbine, and says early what is wrong with it.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    sortSynopsis = false,
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done, whatever the turbine's health",
      "1:failed, or some input was refused",
      "2:wrong usage"
    },
    subcommands = {
      DemoCommand.class,
      RunCommand.class,
      StatusCommand.class,
      UpgradeCommand.class,
      RollbackCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      ModbusMapCommand.class,
      UserCommand.class,
      TrustCommand.class,
      AnalyzeCommand.class,
      InspectCommand.class,
      InitCommand.class,
      CheckCommand.class,
      PlaceSensorsCommand.class,
      SimulateCommand.class
    })
public final class Main {

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            arguments));
  }

  /** Returns the exit status. */
  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine command =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, ignored) -> misused(e))
            .setExecutionExceptionHandler((e, failed, ignored) -> failed(e, err));
    if (arguments.length == 0) {
      command.usage(err);
      return ExitCode.USAGE;
    }
    int status = command.execute(arguments);
    out.flush();
    err.flush();
    return status;
  }

  private static int misused(ParameterException e) {
    PrintWriter err = e.getCommandLine().getErr();
    err.println(e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return ExitCode.USAGE;
  }

  /** What a user can mend gets a plain message. Anything else is a bug, and keeps its trace. */
  private static int failed(Exception e, PrintWriter err) {
    if (e instanceof SettingsException) {
      err.println(e.getMessage());
    } else if (e instanceof IOException failure) {
      err.println(Text.of(failure));
    } else {
      e.printStackTrace(err);
    }
    return ExitCode.SOFTWARE;
  }

  /** The version in this jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Windhover " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
