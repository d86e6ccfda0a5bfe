package io.windhover.cli.analysis;

import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.cli.common.Json;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A line of JSON for each recording. */
final class JsonReport implements Report {

  record Line(String time, String measurement, String source, Map<String, @Nullable Object> tags) {}

  private final PrintWriter out;

  JsonReport(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void add(Recording recording, List<Reading> readings) {
    Map<String, @Nullable Object> tags = new LinkedHashMap<>();
    for (Reading reading : readings) {
      // A line has no place for quality, so a number that a failed monitor left behind is unknown.
      boolean outdated = reading.value() instanceof Number && reading.quality() != Quality.GOOD;
      tags.put(reading.tag().name(), outdated ? null : reading.value());
    }
    Json.println(
        out,
        new Line(recording.time().toString(), recording.measurement(), recording.source(), tags));
  }
}
