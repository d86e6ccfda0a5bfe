package io.windhover.cli.appliance;

import io.windhover.api.tag.Status;
import io.windhover.bridge.control.StatusReport;
import io.windhover.bridge.control.StatusReport.Part;
import io.windhover.cli.common.TagSheet;
import io.windhover.cli.common.Text;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Prints what has changed from one report to the next: addresses, troubles and findings. */
final class Narrator {

  /** Learning is told of again after so many recordings, so that a newcomer sees it go on. */
  private static final int PROGRESS_EVERY = 20;

  /** They only repeat what the others say. */
  private static final List<String> SUMMARIES = List.of("Turbine", "Appliance");

  /** A line for each well sensor and part would push the addresses off the screen. */
  private static final List<String> NO_NEWS_AT_FIRST = List.of("OK", "UNKNOWN");

  private final PrintWriter out;
  private final Map<String, String> told = new HashMap<>();

  Narrator(PrintWriter out) {
    this.out = out;
  }

  void tell(StatusReport report) {
    for (Part part : report.parts()) {
      // A part is UNKNOWN for the moment in which it starts.
      if (part.status() != Status.UNKNOWN) {
        String news = (part.status() == Status.OK ? "" : part.status() + ": ") + part.reason();
        tellOnce("part " + part.name(), news, part.name() + ": " + news);
      }
    }
    TagSheet sheet = new TagSheet(report.tags());
    String count = sheet.text("Appliance.Recordings");
    long recordings = count.equals("-") ? 0 : Long.parseLong(count);
    for (String subject : sheet.subjects()) {
      String status = sheet.status(subject);
      boolean noNews = NO_NEWS_AT_FIRST.contains(status) && !told.containsKey(subject);
      if (!SUMMARIES.contains(subject) && !noNews) {
        boolean learning = status.equals(Status.LEARNING.name());
        tellOnce(
            subject,
            learning ? status + recordings / PROGRESS_EVERY : status,
            subject + " is " + status + ": " + sheet.reason(subject));
      }
    }
  }

  private void tellOnce(String topic, String state, String line) {
    if (!state.equals(told.put(topic, state))) {
      out.println(Text.printable(line));
    }
  }
}
