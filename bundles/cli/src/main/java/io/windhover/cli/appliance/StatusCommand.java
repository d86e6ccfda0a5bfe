package io.windhover.cli.appliance;

import io.windhover.bridge.control.ControlClient;
import io.windhover.bridge.control.StatusReport;
import io.windhover.cli.common.Json;
import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Table;
import io.windhover.cli.common.TagSheet;
import io.windhover.cli.common.Text;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** {@code windhover status}. */
@Command(
    name = "status",
    description = {
      "Ask a running appliance how it and the turbine are.",
      "Run it as the user that the appliance runs as, or as root. It fails if none answers."
    })
public final class StatusCommand extends Subcommand {

  @Option(names = "--data", required = true, paramLabel = "DIR", description = "Its data folder.")
  private Path data;

  @Option(names = "--json", description = "Print one JSON object, with every tag.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    StatusReport report = ControlClient.status(data);
    if (json) {
      Json.println(out(), report);
    } else {
      print(report);
    }
    return ExitCode.OK;
  }

  private void print(StatusReport report) {
    out().println(Text.printable("Windhover is running for " + report.turbine() + "."));
    new TagSheet(report.tags()).print(out());

    Table alarms = new Table();
    for (StatusReport.OpenAlarm alarm : report.alarms()) {
      String span =
          alarm.cleared() == null ? "since " + alarm.raised() : "ended " + alarm.cleared();
      alarms.row(alarm.tag(), alarm.severity().name(), span, alarm.reason());
    }
    alarms.print(out(), "Alarms");

    Table parts = new Table();
    report.parts().forEach(part -> parts.row(part.name(), part.status().name(), part.reason()));
    parts.print(out(), "Parts");

    Table bundles = new Table();
    for (StatusReport.Installed bundle : report.bundles()) {
      bundles.row(bundle.name(), bundle.version(), bundle.active() ? "" : "stopped");
    }
    bundles.print(out(), "Bundles");

    Table upgrades = new Table();
    report.upgrades().forEach(upgrade -> upgrades.row(upgrade.values().toArray(String[]::new)));
    upgrades.print(out(), "Upgrades");
  }
}
