package io.windhover.formats;

import io.windhover.acquisition.LiveSource;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.source.Limits;
import io.windhover.formats.source.Source;
import io.windhover.formats.time.NameTime;
import io.windhover.formats.time.Timestamp;
import io.windhover.formats.time.WallClock;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads files as recordings of a turbine's measurements. */
public final class RecordingFiles {
  /** Natural order of the files' names, blind to case: {@code 2.csv} before {@code 10.csv}. */
  public static final Comparator<Path> BY_NAME =
      Comparator.comparing(RecordingFiles::sortKey).thenComparing(Comparator.naturalOrder());

  private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");

  /** A file's rate counts as the configured one within this fraction. */
  private static final double RATE_TOLERANCE = 1e-3;

  private final Turbine turbine;

  public RecordingFiles(Turbine turbine) {
    this.turbine = turbine;
  }

  /** Validates the keys that say how a turbine's files are written, and makes them known. */
  public static void checkSettings(Turbine turbine) {
    turbine.measurements().forEach(measurement -> FileSettings.of(turbine, measurement));
  }

  /**
   * The first measurement whose pattern fits, else the only one that has none. Among several, one
   * with a live source takes files by its pattern alone.
   */
  public Optional<Measurement> measurementOf(Path file) {
    List<Measurement> open =
        turbine.measurements().stream()
            .filter(each -> each.files().isEmpty())
            .filter(each -> turbine.measurements().size() == 1 || LiveSource.of(each).isEmpty())
            .toList();
    return turbine.measurements().stream()
        .filter(each -> each.files().filter(pattern -> fits(name(file), pattern)).isPresent())
        .findFirst()
        .or(() -> open.size() == 1 ? Optional.of(open.get(0)) : Optional.empty());
  }

  /** The time from the file's content, else from its name. It reads no samples. */
  public Optional<Instant> timeOf(Path file) {
    FileSettings settings =
        measurementOf(file)
            .map(measurement -> FileSettings.of(turbine, measurement))
            .orElse(FileSettings.NONE);
    Optional<Instant> stored;
    try {
      Source source = Source.toUse(file, settings);
      stored = Limits.withinMemory(file, () -> Formats.of(source).time(source));
    } catch (IOException reportedWhenItIsRead) {
      stored = Optional.empty();
    }
    return stored.or(() -> NameTime.of(file).flatMap(stamp -> WallClock.roughly(stamp, settings)));
  }

  /**
   * Reads the file, with no conditions.
   *
   * @param fallbackTime the time if neither content nor name gives one
   * @throws FormatException if the file is unreadable, or does not fit the measurement
   */
  public Recording read(Path file, Measurement measurement, Instant fallbackTime)
      throws IOException {
    return Limits.withinMemory(file, () -> recording(file, measurement, fallbackTime));
  }

  private Recording recording(Path file, Measurement measurement, Instant fallbackTime)
      throws IOException {
    Source source = Source.toUse(file, FileSettings.of(turbine, measurement));
    SampleFile content = Formats.of(source).read(source);
    List<Channel> channels = measurement.channels();
    List<Column> columns = new ChannelMatch(file, content, channels).columns();
    requireSynchronous(file, columns);
    // A column that is wanted as a channel is no clock, however evenly it rises.
    boolean clockIsSignal =
        content.columns().subList(0, content.clockColumns()).stream().anyMatch(columns::contains);
    double rate =
        rate(file, clockIsSignal ? OptionalDouble.empty() : columns.get(0).rate(), measurement);
    Map<String, Signal> signals = new LinkedHashMap<>();
    for (Column column : columns) {
      Signal signal =
          channels.isEmpty()
              ? Signals.of(file, column)
              : Signals.of(file, column, channels.get(signals.size()));
      if (signals.put(signal.name(), signal) != null) {
        throw new FormatException(
            file,
            "two columns are named "
                + signal.name()
                + "; list the channels in turbine.yaml, with numbers as their sources");
      }
    }
    Instant time = time(source, content).orElse(fallbackTime);
    return new Recording(
        measurement.name(), name(file), time, rate, List.copyOf(signals.values()), Conditions.NONE);
  }

  private static Optional<Instant> time(Source source, SampleFile content) throws FormatException {
    Optional<Timestamp> named = NameTime.of(source.path());
    return content.time().isPresent() || named.isEmpty()
        ? content.time()
        : WallClock.lone(source, named.get(), "the time in its name");
  }

  private static void requireSynchronous(Path file, List<Column> columns) throws FormatException {
    Column first = columns.get(0);
    for (Column column : columns) {
      if (column.values().length != first.values().length || !column.rate().equals(first.rate())) {
        throw new FormatException(
            file,
            describe(first)
                + ", but "
                + describe(column)
                + "; list only channels that were sampled together in turbine.yaml",
            column.rate().equals(first.rate()));
      }
    }
  }

  private static String describe(Column column) {
    OptionalDouble rate = column.rate();
    return FormatException.quote(column.name())
        + " has "
        + column.values().length
        + " samples"
        + (rate.isPresent() ? " at " + FormatException.plain(rate.getAsDouble()) + " Hz" : "");
  }

  private static double rate(Path file, OptionalDouble stored, Measurement measurement)
      throws FormatException {
    String key = "measurements." + measurement.name() + ".rate";
    if (measurement.rate().isEmpty()) {
      return stored.orElseThrow(
          () ->
              new FormatException(
                  file, "does not give its sampling rate; set " + key + " in turbine.yaml"));
    }
    double configured = measurement.rate().getAsDouble();
    if (Math.abs(stored.orElse(configured) / configured - 1) > RATE_TOLERANCE) {
      throw new FormatException(
          file,
          "is sampled at "
              + FormatException.plain(stored.getAsDouble())
              + " Hz, but "
              + key
              + " in turbine.yaml is "
              + FormatException.plain(configured)
              + " Hz; correct or remove that");
    }
    return configured;
  }

  private static boolean fits(String name, String pattern) {
    String regex =
        Pattern.quote(Normalizer.normalize(pattern, Normalizer.Form.NFC).replaceAll("\\*+", "*"))
            .replace("*", "\\E.*\\Q")
            .replace("?", "\\E.\\Q");
    return Pattern.compile(
            regex + "(\\.gz)?", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL)
        .matcher(Normalizer.normalize(name.strip(), Normalizer.Form.NFC))
        .matches();
  }

  /** Puts its length before each number, so that the order of text is that of the numbers. */
  private static String sortKey(Path file) {
    return NUMBER
        .matcher(name(file).toLowerCase(Locale.ROOT))
        .replaceAll(number -> (1000 + number.group(1).length()) + number.group(1));
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
