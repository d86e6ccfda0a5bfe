package io.windhover.cli.analysis;

import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.cli.common.Components;
import io.windhover.cli.common.ProgressBar;
import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Text;
import io.windhover.engine.Setup;
import io.windhover.engine.replay.Assessed;
import io.windhover.engine.replay.Replay;
import io.windhover.formats.ConditionsTable;
import io.windhover.formats.RecordingFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windhover analyze}. */
@Command(
    name = "analyze",
    description = {
      "Run the monitors over files, as the appliance would.",
      "Files are taken in time order. Those without a time in their content or name follow,"
          + " folder by folder in the order of their names. A file that cannot be read is reported,"
          + " and the others go on. Nothing is stored."
    },
    footerHeading = "%nExample:%n",
    footer = "  windhover analyze --turbine turbine.yaml --conditions scada.csv recordings/")
public final class AnalyzeCommand extends Subcommand {

  @Option(
      names = "--turbine",
      required = true,
      paramLabel = "FILE",
      description = "The turbine.yaml.")
  private Path turbine;

  @Option(
      names = "--conditions",
      paramLabel = "FILE",
      description =
          "A table with a time column and any of windSpeed, rotorSpeed, yaw, pitch, power and"
              + " temperature.")
  private @Nullable Path conditions;

  @Option(names = "--json", description = "Print a line of JSON with all tags for each recording.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write the findings and plots as one page, to send on or to print.")
  private @Nullable Path page;

  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Recordings, or folders of them.")
  private List<Path> paths;

  private final Set<String> complaints = new LinkedHashSet<>();

  /** Files that are assessed or refused. */
  private int done;

  private boolean any;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (page != null) {
      HtmlReport.checkTarget(page);
    }
    Setup setup = Components.setUp(turbine);
    RecordingFiles files = new RecordingFiles(setup.turbine());
    ConditionsTable table =
        conditions == null ? null : ConditionsTable.read(conditions, setup.turbine());
    if (table != null) {
      table.notes().forEach(note -> err().println(Text.printable(conditions + ": " + note)));
    }
    List<Worklist.Item> items = find(files);
    try (Replay replay = new Replay(setup.turbine(), setup.monitors());
        ProgressBar bar = new ProgressBar(err(), items.size())) {
      List<Report> reports = reports(setup.turbine(), replay);
      for (int index = 0; index < items.size() && isWanted(); index++) {
        bar.show(done);
        Recording recording;
        try {
          recording = read(items.get(index), files, table);
        } catch (IOException e) {
          // The earlier files come first, however far the monitors had got with them.
          tellRest(replay, reports, bar);
          complain(Text.of(e));
          done++;
          continue;
        }
        replay.submit(recording).forEach(assessed -> tell(assessed, reports, bar));
      }
      tellRest(replay, reports, bar);
      for (Report report : any ? reports : List.<Report>of()) {
        report.finish(replay.readings());
      }
    }
    return complaints.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  /** The reader of a pipe may have gone, as after "| head". A report is still made in full. */
  private boolean isWanted() {
    return page != null || !out().checkError();
  }

  /** Waits for the recordings that are under way, and leaves the bar erased. */
  private void tellRest(Replay replay, List<Report> reports, ProgressBar bar)
      throws InterruptedException {
    while (isWanted() && replay.isBusy()) {
      bar.show(done);
      tell(replay.next(), reports, bar);
    }
    bar.erase();
  }

  private void tell(Assessed assessed, List<Report> reports, ProgressBar bar) {
    bar.erase();
    assessed.failures().forEach(this::complain);
    reports.forEach(report -> report.add(assessed.recording(), assessed.readings()));
    done++;
    any = true;
  }

  private List<Report> reports(Turbine described, Replay replay) {
    Report printed = json ? new JsonReport(out()) : new TextReport(out(), described.name(), replay);
    return page == null
        ? List.of(printed)
        : List.of(printed, new HtmlReport(page, described, replay, complaints));
  }

  private List<Worklist.Item> find(RecordingFiles files) throws IOException {
    Worklist list = new Worklist(files);
    list.exclude(turbine);
    if (conditions != null) {
      list.exclude(conditions);
    }
    if (page != null && Files.exists(page)) {
      list.exclude(page);
    }
    paths.forEach(list::add);
    list.refusals().forEach(this::complain);
    if (conditions == null && !list.tables().isEmpty()) {
      err()
          .println(
              Text.printable(list.tables().get(0) + " is not used; name it with --conditions."));
    }
    if (list.unmatched() > 0) {
      err()
          .println(
              "Left out "
                  + Text.counted(list.unmatched(), "file")
                  + " that no `files` pattern in turbine.yaml fits.");
    }
    List<Worklist.Item> items = list.items();
    if (items.isEmpty() && complaints.isEmpty()) {
      complain("No recording was found in " + paths);
    }
    return items;
  }

  private static Recording read(
      Worklist.Item item, RecordingFiles files, @Nullable ConditionsTable table)
      throws IOException {
    Recording recording = files.read(item.file(), item.measurement(), item.time());
    return table == null
        ? recording
        : recording.withConditions(table.during(recording.time(), recording.seconds()));
  }

  private void complain(String message) {
    if (complaints.add(message)) {
      err().println(Text.printable(message));
    }
  }
}
