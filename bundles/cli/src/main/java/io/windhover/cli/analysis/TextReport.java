package io.windhover.cli.analysis;

import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Reading;
import io.windhover.cli.common.TagSheet;
import io.windhover.cli.common.Text;
import io.windhover.engine.replay.Replay;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A line for each skipped recording and each change of a status, and then how things stand. */
final class TextReport implements Report {

  private final PrintWriter out;
  private final String turbine;
  private final Replay replay;
  private final Map<String, String> statuses = new HashMap<>();
  private int recordings;
  private int skipped;

  TextReport(PrintWriter out, String turbine, Replay replay) {
    this.out = out;
    this.turbine = turbine;
    this.replay = replay;
  }

  @Override
  public void add(Recording recording, List<Reading> readings) {
    recordings++;
    TagSheet sheet = TagSheet.of(readings);
    String source = Text.printable(recording.source());
    String screening = "Screening." + recording.measurement();
    if (sheet.text(screening + ".Accepted").equals("false")) {
      skipped++;
      out.println(source + "  " + sheet.reason(screening));
    }
    for (String subject : sheet.subjects()) {
      if (!sheet.isWaiting(subject)) {
        String status = sheet.status(subject);
        String before = statuses.put(subject, status);
        if (before != null && !before.equals(status)) {
          out.println(source + "  " + subject + " turns " + status + ": " + sheet.reason(subject));
        }
      }
    }
  }

  @Override
  public void finish(List<Reading> readings) {
    out.println(
        "Assessed "
            + Text.counted(recordings, "recording")
            + (skipped == 0 ? "." : ", of which screening skipped " + skipped + "."));
    TagSheet.of(
            readings.stream()
                .filter(reading -> !reading.tag().name().startsWith("Appliance."))
                .toList())
        .print(out);
    out.println();
    out.println("Summary");
    Summary.of(turbine, readings, replay.alarms()).forEach(line -> out.println("  " + line));
  }
}
