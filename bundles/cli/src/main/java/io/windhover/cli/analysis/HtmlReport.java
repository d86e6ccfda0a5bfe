package io.windhover.cli.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import io.windhover.api.recording.Recording;
import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.api.turbine.Turbine;
import io.windhover.bridge.web.page.ReportPage;
import io.windhover.cli.common.Text;
import io.windhover.engine.replay.Replay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Follows the numbers and alarms, and at the end writes them and the plots into one HTML file. */
final class HtmlReport implements Report {

  private final Path file;
  private final Turbine turbine;
  private final Replay replay;
  private final Collection<String> problems;
  private final Map<String, Course> courses = new TreeMap<>();

  private int recordings;
  private Instant first = Instant.MAX;
  private Instant last = Instant.MIN;

  /** {@code problems} is read at the end. */
  HtmlReport(Path file, Turbine turbine, Replay replay, Collection<String> problems) {
    this.file = file;
    this.turbine = turbine;
    this.replay = replay;
    this.problems = problems;
  }

  /** Refuses now what would otherwise fail after hours, or cost a recording. */
  static void checkTarget(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    boolean exists = Files.exists(file);
    if (folder == null || !Files.isDirectory(folder)) {
      throw new IOException(file + ": there is no folder to write the report to");
    }
    if (exists && (Files.isDirectory(file) || !file.toString().matches("(?is).*\\.html?"))) {
      throw new IOException(file + ": is there already, and no report; name a FILE.html");
    }
    if (!Files.isWritable(exists ? file : folder)) {
      throw new IOException(file + ": permission denied");
    }
  }

  @Override
  public void add(Recording recording, List<Reading> readings) {
    recordings++;
    first = recording.time().isBefore(first) ? recording.time() : first;
    last = recording.time().isAfter(last) ? recording.time() : last;

    for (Reading reading : readings) {
      String name = reading.tag().name();
      if (reading.value() instanceof Double value && reading.time() != null) {
        courses.computeIfAbsent(name, each -> new Course()).add(reading.time(), value);
      }
    }
  }

  @Override
  public void finish(List<Reading> readings) throws IOException {
    Set<String> names = readings.stream().map(each -> each.tag().name()).collect(toSet());
    Map<String, List<History.Span>> trends = new TreeMap<>();
    courses.forEach(
        (name, course) -> {
          String subject = name.substring(0, name.lastIndexOf('.') + 1);
          // The page charts the numbers beside a status, and the frequencies of modes.
          if (names.contains(subject + "Status") || name.endsWith(".Frequency")) {
            trends.put(name, course.spans());
          }
        });
    String release = HtmlReport.class.getPackage().getImplementationVersion();
    List<String> basis =
        List.of(
            Text.counted(recordings, "recording")
                + " from "
                + minute(first)
                + " to "
                + minute(last),
            "Analysed by Windhover" + (release == null ? "" : " " + release));
    ReportPage page =
        new ReportPage(
            turbine,
            basis,
            Summary.of(turbine.name(), readings, replay.alarms()),
            List.copyOf(problems),
            readings,
            replay.alarms(),
            trends);
    Files.write(file, page.html(replay).getBytes(UTF_8));
  }

  private static String minute(Instant time) {
    return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT)
        .format(time.atOffset(ZoneOffset.UTC));
  }
}
