package io.windhover.cli.analysis;

import io.windhover.api.turbine.Measurement;
import io.windhover.cli.common.Text;
import io.windhover.formats.ConditionsTable;
import io.windhover.formats.RecordingFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the recordings among the files and folders that the user named, and orders them. */
final class Worklist {

  /** What lies beside recordings and is none. */
  private static final Pattern COMPANION =
      Pattern.compile(
          "(?is)(\\.|~\\$).*|.*\\.(ya?ml|md|tdms_index|reason\\.txt)|truth\\.csv|thumbs\\.db|desktop\\.ini|__macosx|(readme|licen[cs]e)(\\.txt)?");

  private static final Duration UNTIMED_STEP = Duration.ofMinutes(10);

  /** A file to analyse. {@code time} is its own, or made up to keep its place in the order. */
  record Item(Path file, Measurement measurement, Instant time) {}

  private final RecordingFiles files;
  private final Set<Path> seen = new HashSet<>();
  private final Map<Path, List<Item>> untimedByFolder = new LinkedHashMap<>();
  private final List<Item> timed = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();
  private final List<Path> tables = new ArrayList<>();
  private int unmatched;

  Worklist(RecordingFiles files) {
    this.files = files;
  }

  /** Whether a file is one of those that lie beside data and hold none. */
  static boolean isCompanion(Path file) {
    return COMPANION.matcher(String.valueOf(file.getFileName()).strip()).matches();
  }

  /** Keeps a file out even if a folder holds it. */
  void exclude(Path file) throws IOException {
    seen.add(file.toRealPath());
  }

  void add(Path path) {
    visit(path, true);
  }

  /** In time order. Files without a time follow, folder by folder, in the order of their names. */
  List<Item> items() {
    Comparator<Item> byName = Comparator.comparing(Item::file, RecordingFiles.BY_NAME);
    List<Item> items = new ArrayList<>(timed);
    items.sort(Comparator.comparing(Item::time).thenComparing(byName));
    for (List<Item> folder : untimedByFolder.values()) {
      for (Item item : folder.stream().sorted(byName).toList()) {
        Instant time =
            items.isEmpty() ? Instant.EPOCH : items.get(items.size() - 1).time.plus(UNTIMED_STEP);
        items.add(new Item(item.file, item.measurement, time));
      }
    }
    return items;
  }

  /** Why paths could not be used. */
  List<String> refusals() {
    return List.copyOf(refusals);
  }

  /** What folders hold that is named as a table of conditions. */
  List<Path> tables() {
    return List.copyOf(tables);
  }

  /** How many files in folders belong to no measurement. */
  int unmatched() {
    return unmatched;
  }

  private void visit(Path path, boolean named) {
    try {
      if (!seen.add(path.toRealPath())) {
        return;
      }
      if (!named && ConditionsTable.isNamedAsOne(path)) {
        tables.add(path);
      } else if (Files.isDirectory(path)) {
        try (Stream<Path> entries = Files.list(path)) {
          entries
              .filter(entry -> !isCompanion(entry))
              .sorted(RecordingFiles.BY_NAME)
              .forEachOrdered(entry -> visit(entry, false));
        }
      } else {
        addFile(path, named);
      }
    } catch (IOException e) {
      refusals.add(Text.of(e));
    }
  }

  private void addFile(Path file, boolean named) throws IOException {
    Optional<Measurement> measurement = files.measurementOf(file);
    if (measurement.isEmpty()) {
      if (named) {
        throw new IOException(
            file + ": fits the `files` pattern of no measurement in turbine.yaml");
      }
      unmatched++;
      return;
    }
    Optional<Instant> time = files.timeOf(file);
    Path folder = file.toAbsolutePath().resolve("..").normalize();
    List<Item> list =
        time.isPresent()
            ? timed
            : untimedByFolder.computeIfAbsent(folder, key -> new ArrayList<>());
    list.add(new Item(file, measurement.get(), time.orElse(Instant.EPOCH)));
  }
}
