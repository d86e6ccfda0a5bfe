package io.windhover.cli.analysis;

import io.windhover.api.turbine.Unit;
import io.windhover.formats.Column;
import io.windhover.formats.ConditionsSurvey;
import io.windhover.formats.SampleFile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of a starting {@code turbine.yaml}. Whatever the samples do not tell is a comment. */
final class StarterFile {
  private static final int COMMENT_COLUMN = 34;
  private static final int MAX_CHANNELS = 256;
  private static final int LISTED_TURBINES = 20;

  /** Towers are sampled below this many Hz, and gears and bearings above. */
  private static final double SLOWEST_DRIVETRAIN = 1000;

  private final StringBuilder text = new StringBuilder();
  private final List<String> needs = new ArrayList<>();
  private final Map<String, String> fileKeys;
  private final Set<String> measurements = new HashSet<>();

  /** {@code fileKeys} say how the files are written, such as their time zone. */
  StarterFile(Samples samples, Map<String, String> fileKeys) {
    this.fileKeys = fileKeys;
    line(
        "# Written by windhover init from sample files. Take the # off what you can fill in, and try it with",
        "");
    line("#   windhover check --turbine turbine.yaml", "");
    line("", "");
    line("name: WT01", "");
    line("# ratedPower: 5000", "kW");
    line(
        fileKeys.containsKey("timeZone")
            ? "timeZone: " + scalar(fileKeys.get("timeZone"))
            : "# timeZone: Europe/Berlin",
        "of times without an offset; UTC if left out");
    line("# learning: {recordings: 600}", "so many first recordings are taken as healthy");
    line("", "");
    line("measurements:", "");
    List<Samples.Kind> kinds = samples.kinds();
    if (kinds.isEmpty()) {
      line("  tower: {kind: structure}", "no recording was among the samples");
    }
    Set<String> patterns = new HashSet<>();
    kinds.forEach(kind -> measurement(kind, kinds, patterns));
    samples.export().ifPresent(this::conditions);
    line("", "");
    line(
        "# To locate damage, describe the tower under structure; to name gears and bearings, the drivetrain.",
        "");
    line("# config/demo/turbine.yaml shows both. docs/configure/turbine-yaml.md has the keys.", "");
  }

  String text() {
    return text.toString();
  }

  /** What must be filled in before the samples can be analysed. */
  List<String> needs() {
    return needs;
  }

  private void measurement(Samples.Kind kind, List<Samples.Kind> all, Set<String> patterns) {
    List<Samples.Lane> together = sampledTogether(kind.lanes());
    OptionalDouble rate = together.get(0).rate();
    String stem =
        Samples.stem(Path.of(kind.fileNames().get(0)))
            .replaceAll("[^\\p{L}]+", "_")
            .replaceAll("^_|_$", "");
    boolean fast =
        rate.isPresent()
            ? rate.getAsDouble() >= SLOWEST_DRIVETRAIN
            : stem.matches(".*(gear|bearing|generator|drive).*");
    String name =
        unique(
            all.size() > 1 && stem.length() > 2 ? stem : fast ? "drivetrain" : "tower",
            measurements);
    line(
        "  " + scalar(name) + ":",
        "like "
            + kind.fileNames().get(0)
            + " ("
            + kind.format()
            + ", "
            + together.get(0).length()
            + " samples)");
    kind.notes().forEach(note -> line("    # Note: " + note, ""));
    kind.notes().stream()
        .filter(note -> note.startsWith(SampleFile.OBJECTION))
        .forEach(
            note ->
                needs.add(
                    "another sample than "
                        + kind.fileNames().get(0)
                        + " or a setting, as it is "
                        + note));
    line(
        "    kind: " + (fast ? "drivetrain" : "structure"),
        "a guess; structure, drivetrain, blades or ultrasonic");
    if (all.size() > 1) {
      files(name, kind, all, patterns);
    }
    if (rate.isPresent()) {
      line(
          "    rate: "
              + BigDecimal.valueOf(rate.getAsDouble())
                  .round(MathContext.DECIMAL64)
                  .stripTrailingZeros()
                  .toPlainString(),
          "Hz; a file at another rate is refused");
    } else {
      line("    # rate: 25", "Hz; NEEDED, as the files do not give it");
      needs.add(
          "measurements."
              + name
              + ".rate, as "
              + kind.fileNames().get(0)
              + " does not give its sampling rate");
    }
    writeFileKeys("    ");
    channels(kind.lanes(), together, fast);
  }

  /**
   * The shortest start of the names that those of no other kind share, else all that they share.
   */
  private void files(String name, Samples.Kind kind, List<Samples.Kind> all, Set<String> patterns) {
    List<String> others =
        all.stream()
            .filter(other -> !other.equals(kind))
            .flatMap(other -> other.fileNames().stream())
            .map(StarterFile::lower)
            .toList();
    List<String> own = kind.fileNames().stream().map(StarterFile::lower).toList();
    String first = own.get(0);
    int shortest = Samples.stem(Path.of(first)).length();
    String extension =
        first
            .substring(Math.max(0, first.replaceFirst("\\.gz$", "").lastIndexOf('.')))
            .replaceFirst("\\.gz$", "");
    Optional<String> pattern = Optional.empty();
    for (int length = 0; length <= first.length() && pattern.isEmpty(); length++) {
      String start = first.substring(0, length == 0 ? shortest : length);
      pattern =
          Stream.of("", extension)
              .filter(
                  end ->
                      own.stream().allMatch(each -> fits(each, start, end))
                          && others.stream().noneMatch(each -> fits(each, start, end)))
              .map(end -> start + "*" + end)
              .findFirst();
    }
    if (pattern.isPresent() && patterns.add(pattern.get())) {
      line("    files: " + scalar(pattern.get()), "");
    } else {
      line("    files: " + scalar(name + "_*"), "NEEDED: a pattern that fits only these files");
      needs.add(
          "measurements."
              + name
              + ".files, as nothing in the names tells "
              + first
              + " from the other samples");
    }
  }

  private void channels(List<Samples.Lane> lanes, List<Samples.Lane> together, boolean fast) {
    line(
        "    channels:",
        fast
            ? "a tachometer takes shaft: generator, or whichever it is on"
            : "add height (m) and azimuth (compass degrees) to each");
    List<Samples.Lane> known =
        together.stream()
            .filter(lane -> lane.unit().isEmpty() || Unit.parse(lane.unit()).isPresent())
            .limit(MAX_CHANNELS)
            .toList();
    Set<String> names = new HashSet<>();
    for (Samples.Lane lane : lanes) {
      String name =
          unique(
              lane.channelName()
                  .replaceAll("^_+|_+$", "")
                  .replaceFirst("^$", "ch" + lane.position()),
              names);
      boolean nameless =
          lane.name().equals(Column.nameAt(lane.position() - 1))
              || lanes.stream().filter(other -> other.name().equalsIgnoreCase(lane.name())).count()
                  > 1;
      String source =
          nameless
              ? ", source: " + lane.position()
              : name.equals(lane.name()) ? "" : ", source: " + scalar(lane.name());
      Optional<Unit> unit = Unit.parse(lane.unit());
      String entry =
          "- {name: "
              + scalar(name)
              + source
              + unit.map(each -> ", unit: " + scalar(each.symbol())).orElse("")
              + "}";
      if (known.contains(lane)) {
        line(
            "      " + entry,
            unit.isPresent() ? "" : "the file gives no unit: add one, such as unit: g");
      } else {
        line(
            "      # " + entry,
            together.contains(lane)
                ? "needs a unit, and a scale from \"" + lane.unit() + "\" to that"
                : "has another rate or length than the others");
      }
    }
    if (known.isEmpty()) {
      needs.add("a unit for each channel that is wanted, as those of the file are not known");
    }
  }

  private void conditions(Samples.Export export) {
    ConditionsSurvey survey = export.survey();
    line("", "");
    line(
        "conditions:",
        "like " + export.fileName() + "; give it with --conditions, or put it into the inbox");
    if (survey.turbines().size() > 1) {
      String names = String.join(", ", survey.turbines().stream().limit(LISTED_TURBINES).toList());
      line("  # turbine: " + scalar(survey.turbines().get(0)), "NEEDED: one of " + names);
      needs.add("conditions.turbine, one of " + names);
    }
    if (survey.needsGearRatio()) {
      line("  # gearRatio: 97", "NEEDED for the rotor's speed, unless the drivetrain is described");
      needs.add(
          "conditions.gearRatio, as "
              + export.fileName()
              + " gives the generator's speed and not the rotor's");
    }
    writeFileKeys("  ");
    line("  # stamps: end", "if a row's time marks the end of its interval");
    line("  # maxAge: 1200", "seconds that a row holds at most");
    line("  # columns:", "these are recognised; name others here, or none");
    survey.columns().forEach((key, heading) -> line("  #   " + key + ": " + scalar(heading), ""));
  }

  private void writeFileKeys(String indent) {
    fileKeys.entrySet().stream()
        .filter(key -> !key.getKey().equals("timeZone"))
        .forEach(key -> line(indent + key.getKey() + ": " + scalar(key.getValue()), ""));
  }

  /** Names come from files, and must not be able to start a line of their own. */
  private void line(String content, String comment) {
    String padding = " ".repeat(Math.max(2, COMMENT_COLUMN - content.length()));
    String line = comment.isEmpty() ? content : content + padding + "# " + comment;
    text.append(line.replaceAll("[\\p{Cc}\\p{Cn}\\p{Cs}\\p{Zl}\\p{Zp}]", " ")).append('\n');
  }

  /** The largest group of one rate and length; of equal ones, the first. */
  private static List<Samples.Lane> sampledTogether(List<Samples.Lane> lanes) {
    return lanes.stream()
        .collect(
            Collectors.groupingBy(
                lane -> lane.rate() + " " + lane.length(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .max(Comparator.comparingInt(List::size))
        .orElseThrow();
  }

  private static boolean fits(String name, String start, String end) {
    return name.startsWith(start) && name.replaceFirst("\\.gz$", "").endsWith(end);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static String unique(String wanted, Set<String> taken) {
    String name = wanted.substring(0, Math.min(wanted.length(), 60));
    String free = name;
    for (int count = 2; !taken.add(lower(free)); count++) {
      free = name + "_" + count;
    }
    return free;
  }

  private static String scalar(String value) {
    return value.matches("\\p{L}[\\p{L}\\p{N}_/-]*") && !value.equalsIgnoreCase("null")
        ? value
        : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
