package io.windhover.cli;

import static io.windhover.cli.Invocation.windhover;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonPrimitive;
import io.windhover.api.internal.access.Role;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Status;
import io.windhover.bridge.control.StatusReport;
import io.windhover.cli.common.Json;
import io.windhover.testkit.Released;
import io.windhover.upgrade.Upgrade;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

class ReleasedCommandsListTest {

  private static final Pattern VARIABLE = Pattern.compile("\\$\\{([A-Z_]+):-");

  private final Released offered = new Released();

  @Test
  void theCommandLineIsAsReleased(@TempDir Path folder) throws IOException {
    addCommand(new CommandLine(Main.class).getCommandSpec());
    addOutputs(folder);
    addStatus();
    for (Role role : Role.values()) {
      offered.add("windhover user add --role takes", role.name().toLowerCase(Locale.ROOT));
    }
    offered.add("exit status when done:", windhover("--version").status());
    offered.add("exit status on failure:", windhover("inspect", folder.resolve("none")).status());
    offered.add("exit status on wrong usage:", windhover("inspect").status());
    for (String script : List.of("bin/windhover", "lib/java.sh")) {
      VARIABLE
          .matcher(Files.readString(Released.path("../assembly/src/main/distribution/" + script)))
          .results()
          .forEach(found -> offered.add("environment", found.group(1)));
    }
    offered.check("commands.txt");
  }

  private void addCommand(CommandSpec command) {
    String name = command.qualifiedName();
    // In one line, so that a further required argument is a change.
    offered.add(
        name,
        command.args().stream()
            .filter(ArgSpec::required)
            .map(ReleasedCommandsListTest::spelling)
            .sorted()
            .collect(Collectors.joining(" ")));
    for (ArgSpec argument : command.args()) {
      boolean everywhere =
          argument instanceof OptionSpec option && (option.usageHelp() || option.versionHelp());
      if (!argument.required() && (!everywhere || command.parent() == null)) {
        offered.add(name, "[" + spelling(argument) + "]");
      }
    }
    command.subcommands().values().forEach(each -> addCommand(each.getCommandSpec()));
  }

  private static String spelling(ArgSpec argument) {
    String value = argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
    return argument instanceof OptionSpec option
        ? String.join("|", option.names()) + (option.arity().max() == 0 ? "" : " " + value)
        : ((PositionalParamSpec) argument).index().min() + 1 + ":" + value;
  }

  private void addOutputs(Path folder) throws IOException {
    Path turbine =
        Files.writeString(
            folder.resolve("turbine.yaml"),
            """
            measurements: {tower: {rate: 25}}
            structure: {segments: [{length: 90, diameter: 5, wall: 0.03}]}
            """);
    Path bare = Files.writeString(folder.resolve("bare.csv"), "a\n1\n3\n2\n");
    Path timed =
        Files.writeString(
            folder.resolve("timed.csv"),
            "time,a [g]\n2026-01-01 00:00:00,1\n2026-01-01 00:00:01,2\n");
    addOutput("inspect", "--dates=dayFirst", "--decimal=point", bare);
    addOutput("inspect", timed);
    addOutput("analyze", "--turbine", turbine, bare);
    addOutput("place-sensors", "--turbine", turbine, "--count=1");
  }

  private void addOutput(String command, Object... arguments) {
    Invocation run =
        windhover(Stream.concat(Stream.of(command, "--json"), Stream.of(arguments)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    offered.addFields("windhover " + command + " --json gives", run.out());
  }

  private void addStatus() {
    String subject = "windhover status --json gives";
    StatusReport.Acknowledgement noted = new StatusReport.Acknowledgement("", "", "");
    StatusReport report =
        new StatusReport(
            "",
            Map.of("Tag", new StatusReport.Value(new JsonPrimitive(1), "", "", Quality.GOOD)),
            List.of(new StatusReport.Part("", Status.OK, "")),
            List.of(new StatusReport.OpenAlarm(1, "", Status.ALARM, "", "", "", noted)),
            List.of(new StatusReport.Installed("", "", true)),
            List.of());
    StringWriter json = new StringWriter();
    Json.println(new PrintWriter(json, true), report);
    offered.addFields(subject, json.toString());
    for (String column : Upgrade.COLUMNS) {
      offered.add(subject, ".upgrades[]." + column.toLowerCase(Locale.ROOT), "text");
    }
    for (Upgrade.State state : Upgrade.State.values()) {
      offered.add(subject, ".upgrades[].state", state);
    }
  }
}
