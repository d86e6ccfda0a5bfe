package io.windhover.cli.analysis;

import io.windhover.cli.common.Components;
import io.windhover.cli.common.Distribution;
import io.windhover.cli.common.ProgressBar;
import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Text;
import io.windhover.settings.TurbineFile;
import io.windhover.simulation.Simulation;
import io.windhover.simulation.SimulationFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windhover simulate}. */
@Command(
    name = "simulate",
    description = {
      "Write simulated recordings, their conditions and their truth to a folder.",
      "The folder gets a WAV file for each recording, conditions.csv, truth.csv, and a"
          + " turbine.yaml to analyze them with. The same seed gives the same files."
    },
    footerHeading = "%nExample:%n",
    footer = "  windhover simulate --recordings 150 --fault Foundation:40@120 scour/")
public final class SimulateCommand extends Subcommand {

  private static final int MAX_RECORDINGS = 1_000_000;

  @Option(
      names = "--turbine",
      paramLabel = "FILE",
      description = "The turbine.yaml. Default: that of the demo, with its weather and its fault.")
  private @Nullable Path turbine;

  @Option(
      names = "--recordings",
      paramLabel = "N",
      description = "How many of each measurement. Default: ${DEFAULT-VALUE}.")
  private int recordings = 160;

  @Option(names = "--seed", paramLabel = "N", description = "In place of simulator.seed.")
  private @Nullable Long seed;

  @Option(
      names = "--fault",
      paramLabel = "WHAT@N",
      description = {
        "Adds a fault from the Nth recording on; with @N+M it grows over M recordings. May be repeated.",
        "S3:20@100 takes 20 %% of a segment's or the Foundation's stiffness.",
        "GeneratorDE:innerRace:-10@100 adds impacts of -10 dB.",
        "n66:gain:0.7@100 spoils a sensor.",
        "docs/configure/simulator.md has those of blades and ultrasonic paths too."
      })
  private List<String> faults = new ArrayList<>();

  @Parameters(paramLabel = "DIR", description = "Where to write. Nothing in it is overwritten.")
  private Path folder;

  @Override
  public Integer call() throws IOException {
    if (recordings < 1 || recordings > MAX_RECORDINGS) {
      throw misuse("--recordings must be from 1 to " + MAX_RECORDINGS);
    }
    Path source = turbine == null ? Distribution.demoTurbine() : turbine;
    Simulation simulation = configured(Simulation.of(Components.setUp(source).turbine()));
    try (ProgressBar bar = new ProgressBar(err(), recordings)) {
      SimulationFolder.write(simulation, recordings, folder, bar::show);
    }
    Path description = folder.resolve(TurbineFile.NAME);
    if (!Files.exists(description)) {
      // With its section, an appliance given this file would run the simulator beside the inbox.
      Files.writeString(description, TurbineFile.textWithout(source, Simulation.SECTION));
    }
    out()
        .println(
            "Wrote "
                + Text.counted(recordings, "recording")
                + " of each measurement to "
                + folder
                + ".");
    simulation.describeFaults(recordings - 1).forEach(out()::println);
    out()
        .println(
            "Next: windhover analyze --turbine %s --conditions %s %s"
                .formatted(description, folder.resolve("conditions.csv"), folder));
    return ExitCode.OK;
  }

  private Simulation configured(Simulation described) {
    Simulation simulation = seed == null ? described : described.withSeed(seed);
    for (String fault : faults) {
      try {
        simulation = simulation.withFault(fault);
      } catch (IllegalArgumentException e) {
        throw misuse("--fault: " + e.getMessage());
      }
    }
    return simulation;
  }
}
