package io.windhover.cli.analysis;

import io.windhover.cli.common.Components;
import io.windhover.cli.common.Json;
import io.windhover.cli.common.Subcommand;
import io.windhover.cli.common.Text;
import io.windhover.mechanics.BeamModel;
import io.windhover.mechanics.BendingMode;
import io.windhover.mechanics.Tower;
import io.windhover.mechanics.placement.Placement;
import io.windhover.numerics.signal.Decimator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** {@code windhover place-sensors}. */
@Command(
    name = "place-sensors",
    description = {
      "Find the heights at which accelerometers best tell the tower's bending modes apart.",
      "Needs the section structure of turbine.yaml, and prints channels to paste into a measurement."
    })
public final class PlaceSensorsCommand extends Subcommand {

  private static final int MAX_COUNT = 12;
  private static final int MAX_CANDIDATES = 500;
  private static final int ELEMENTS = 60;

  /** The default candidates are spaced by a power of ten that gives at least so many. */
  private static final int LEAST_CANDIDATES = 40;

  @Option(
      names = "--turbine",
      required = true,
      paramLabel = "FILE",
      description = "The turbine.yaml.")
  private Path turbine;

  @Option(
      names = "--count",
      paramLabel = "N",
      description =
          "How many heights, and so how many modes in each plane. Each height gets two channels. Default: 4.")
  private int count = 4;

  @Option(
      names = "--heights",
      split = ",",
      paramLabel = "METRES",
      description =
          "The heights that can be reached, such as the platforms. Default: evenly spaced, on most towers by a metre.")
  private List<Double> heights = new ArrayList<>();

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (count < 1 || count > MAX_COUNT) {
      throw misuse("--count must be from 1 to " + MAX_COUNT + ", but is " + count + ".");
    }
    Tower tower =
        Tower.of(Components.setUp(turbine).turbine())
            .orElseThrow(
                () ->
                    new IOException(
                        turbine
                            + ": describes no tower; list its segments under structure.segments"));
    List<BendingMode> modes = BeamModel.of(tower, ELEMENTS).modes(count);
    Placement placement =
        Placement.of(modes, heights.isEmpty() ? evenlySpaced(tower) : given(tower))
            .orElseThrow(
                () ->
                    misuse(
                        "These heights cannot tell "
                            + Text.counted(count, "mode")
                            + " apart. Give more, further apart and above the foot, or lower --count."));
    List<Double> frequencies = modes.stream().map(BendingMode::frequency).toList();
    if (json) {
      printJson(placement, frequencies);
    } else {
      printYaml(placement, frequencies);
    }
    return ExitCode.OK;
  }

  private List<Double> given(Tower tower) {
    if (heights.size() > MAX_CANDIDATES) {
      throw misuse(
          "--heights takes up to " + MAX_CANDIDATES + " heights, but has " + heights.size() + ".");
    }
    for (double height : heights) {
      if (!tower.reaches(height)) {
        throw misuse(
            "--heights has "
                + height
                + ", but the tower reaches from 0 to "
                + Text.of(tower.height())
                + " m.");
      }
    }
    return heights;
  }

  private static List<Double> evenlySpaced(Tower tower) {
    int decimals = (int) Math.ceil(Math.log10(LEAST_CANDIDATES / tower.height()));
    // The sum of the segments may fall short of a round height by rounding.
    int steps = (int) (tower.height() * Math.pow(10, decimals) + 1e-6);
    return IntStream.rangeClosed(1, steps)
        .mapToObj(step -> BigDecimal.valueOf(step, decimals).doubleValue())
        .toList();
  }

  private void printJson(Placement placement, List<Double> frequencies) {
    Map<String, Object> line = new LinkedHashMap<>();
    line.put("heights", placement.heights());
    line.put("frequencies", frequencies);
    line.put("greatestMac", placement.likeness());
    line.put("channels", channels(placement));
    Json.println(out(), line);
  }

  private void printYaml(Placement placement, List<Double> frequencies) {
    out()
        .println(
            "# Bending modes of the model: "
                + frequencies.stream().map(Text::of).collect(Collectors.joining(", "))
                + " Hz.");
    out()
        .printf(
            Locale.ROOT,
            "# Sample at %d Hz or more. The greatest MAC between two of the modes is %.2f.%n",
            (long) Math.ceil(frequencies.get(count - 1) / Decimator.USABLE),
            placement.likeness());
    out().println("channels:");
    for (Map<String, Object> channel : channels(placement)) {
      out()
          .println(
              channel.entrySet().stream()
                  .map(entry -> entry.getKey() + ": " + entry.getValue())
                  .collect(Collectors.joining(", ", "  - {", "}")));
    }
  }

  private static List<Map<String, Object>> channels(Placement placement) {
    return placement.heights().stream()
        .flatMap(height -> Stream.of(channel("n", height, 0), channel("e", height, 90)))
        .toList();
  }

  private static Map<String, Object> channel(String axis, double height, int azimuth) {
    String metres = BigDecimal.valueOf(height).stripTrailingZeros().toPlainString();
    Map<String, Object> channel = new LinkedHashMap<>();
    channel.put("name", axis + metres.replace('.', '_'));
    channel.put("unit", "m/s2");
    channel.put("height", new BigDecimal(metres));
    channel.put("azimuth", azimuth);
    return channel;
  }
}
