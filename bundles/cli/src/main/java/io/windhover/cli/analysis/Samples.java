package io.windhover.cli.analysis;

import io.windhover.formats.Column;
import io.windhover.formats.ConditionsSurvey;
import io.windhover.formats.ConditionsTable;
import io.windhover.formats.FileSettings;
import io.windhover.formats.FormatException;
import io.windhover.formats.SampleFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Sorts sample files into kinds of recording, and a table of conditions. */
final class Samples {
  /** A table with conditions in it is a recording all the same if it has more rows a second. */
  private static final double FASTEST_SCADA = 1;

  /** A column without its samples. {@code position} counts from 1, as a source does. */
  record Lane(
      int position,
      String name,
      String channelName,
      String unit,
      OptionalDouble rate,
      int length) {}

  /**
   * Files that hold the same channels at the same rates.
   *
   * @param notes what the reader noted about the first of them
   */
  record Kind(String format, List<Lane> lanes, List<String> notes, List<String> fileNames) {}

  /** A table of conditions. */
  record Export(String fileName, ConditionsSurvey survey) {}

  private final FileSettings settings;
  private final Map<List<String>, Kind> kinds = new LinkedHashMap<>();
  private @Nullable Export export;

  Samples(FileSettings settings) {
    this.settings = settings;
  }

  /** What stands before the first digit or dot of a file's name. */
  static String stem(Path file) {
    return String.valueOf(file.getFileName())
        .toLowerCase(Locale.ROOT)
        .replaceFirst("(?s)[\\d.].*", "");
  }

  void add(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    Optional<ConditionsSurvey> survey = survey(file);
    SampleFile content = ConditionsTable.isNamedAsOne(file) ? null : readUnlessExport(file, survey);
    if (content == null) {
      export = export == null ? new Export(name, survey.orElseThrow()) : export;
      return;
    }
    List<Lane> lanes = new ArrayList<>();
    for (int index = content.clockColumns(); index < content.columns().size(); index++) {
      Column column = content.columns().get(index);
      lanes.add(
          new Lane(
              index + 1,
              column.name(),
              column.channelName(),
              column.unit(),
              column.rate(),
              column.values().length));
    }
    Kind kind = new Kind(content.format(), lanes, content.notes(), new ArrayList<>());
    List<String> key =
        lanes.stream()
            .map(
                lane ->
                    String.format(
                        Locale.ROOT, "%s|%s|%.2e", lane.name, lane.unit, lane.rate.orElse(0)))
            .toList();
    kinds.computeIfAbsent(key, unused -> kind).fileNames.add(name);
  }

  boolean isEmpty() {
    return kinds.isEmpty() && export == null;
  }

  List<Kind> kinds() {
    return List.copyOf(kinds.values());
  }

  Optional<Export> export() {
    return Optional.ofNullable(export);
  }

  /** Null for a slow table of dated conditions, which need not be fit for a recording. */
  private @Nullable SampleFile readUnlessExport(Path file, Optional<ConditionsSurvey> survey)
      throws IOException {
    int found =
        survey
            .filter(each -> each.columns().containsKey("time"))
            .map(each -> each.columns().size() - 1)
            .orElse(0);
    SampleFile content;
    try {
      content = SampleFile.read(file, settings);
    } catch (FormatException e) {
      if (found < 2) {
        throw e;
      }
      return null;
    }
    boolean slow = content.columns().get(0).rate().orElse(0) <= FASTEST_SCADA;
    return found > 0 && slow && content.time().isPresent() ? null : content;
  }

  private Optional<ConditionsSurvey> survey(Path file) throws IOException {
    try {
      return Optional.of(ConditionsSurvey.of(file, settings));
    } catch (FormatException noConditions) {
      if (ConditionsTable.isNamedAsOne(file)) {
        throw noConditions;
      }
      return Optional.empty();
    }
  }
}
