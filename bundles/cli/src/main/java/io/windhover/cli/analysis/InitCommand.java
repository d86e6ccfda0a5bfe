package io.windhover.cli.analysis;

import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Text;
import io.windhover.formats.RecordingFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windhover init}. */
@Command(
    name = "init",
    description = {
      "Write a starting turbine.yaml from sample files.",
      "Recordings with the same channels and rate become one measurement, and a SCADA export becomes the section on conditions. What the files do not tell is left as a comment to fill in. An existing file is never replaced."
    },
    footerHeading = "%nExample:%n",
    footer = "  windhover init tower_0001.tdms gearbox_0001.wav scada.xlsx")
public final class InitCommand extends Subcommand {
  private static final int FILES_PER_FOLDER = 50;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Where to write; - for standard output. Default: turbine.yaml.")
  private Path output = Path.of("turbine.yaml");

  @Mixin private final FileOptions options = new FileOptions();

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Recordings and tables of conditions, or folders of them.")
  private List<Path> paths;

  @Override
  public Integer call() throws IOException {
    boolean printed = output.toString().equals("-");
    // A shell has already made an empty file where the output is redirected to it.
    if (!printed && Files.exists(output) && Files.size(output) > 0) {
      throw new IOException(output + ": exists already; remove it, or name another with --output");
    }
    Samples samples = new Samples(options.settings());
    int status = ExitCode.OK;
    for (Path file : files()) {
      try {
        samples.add(file);
      } catch (IOException e) {
        err().println(Text.of(e));
        status = ExitCode.SOFTWARE;
      }
    }
    if (samples.isEmpty()) {
      throw new IOException("No sample could be read, so nothing was written.");
    }
    StarterFile starter = new StarterFile(samples, options.keys());
    if (printed) {
      out().print(starter.text());
    } else {
      Files.writeString(output, starter.text());
      err()
          .println(
              Text.printable(
                  "Wrote "
                      + output
                      + ". Fill in what you know, and try it with: windhover check --turbine "
                      + output));
    }
    starter.needs().forEach(need -> err().println(Text.printable("Still needed: " + need)));
    return status;
  }

  /** Of a large folder, files from all over its list of names. */
  private List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      if (!Files.isDirectory(path)) {
        files.add(path);
        continue;
      }
      try (Stream<Path> entries = Files.walk(path)) {
        List<Path> all =
            entries
                .filter(entry -> Files.isRegularFile(entry) && !Worklist.isCompanion(entry))
                .sorted(RecordingFiles.BY_NAME)
                .toList();
        Set<String> stems = new HashSet<>();
        int stride = 1 + all.size() / FILES_PER_FOLDER;
        for (int index = 0; index < all.size(); index++) {
          boolean newKind =
              stems.size() < FILES_PER_FOLDER && stems.add(Samples.stem(all.get(index)));
          if (newKind || index % stride == 0 || index == all.size() - 1) {
            files.add(all.get(index));
          }
        }
      }
    }
    return files;
  }
}
