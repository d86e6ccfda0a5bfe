package io.windhover.monitor.structure;

import io.windhover.api.monitor.Persistence;
import io.windhover.api.tag.Status;
import java.util.List;
import java.util.Locale;

/** The words beside the status, for someone who must decide on a trip. */
final class Reasons {

  static final String RELEARN = "set learning.from in turbine.yaml to the present time";

  private Reasons() {}

  static String learning(Baseline baseline, int planned) {
    if (baseline.isComplete()) {
      return "Learning is complete, with "
          + baseline.fit()
          + " fit recordings. The next is judged.";
    }
    return baseline.seen() < planned
        ? String.format(
            Locale.ROOT,
            "Learning the healthy state: %d of %d recordings, %d of them fit.",
            baseline.seen(),
            planned,
            baseline.fit())
        : String.format(
            Locale.ROOT,
            "Learning goes on until %d recordings were fit on the same channels; %d are so far.",
            Baseline.fitNeeded(planned),
            baseline.fit());
  }

  static String finding(Watch watch, Persistence persistence, Reference.Indices indices) {
    Status status = watch.run().status();
    String evidence =
        String.format(
            Locale.ROOT,
            "%d of the last %d recordings were over the limit, and the latest is at %.2f times it.",
            watch.run().exceedances(),
            persistence.window(),
            indices.damage());
    return switch (status) {
      case ALARM ->
          "The structure vibrates unlike its healthy state; alarm since "
              + watch.since()
              + ". "
              + evidence
              + " Rule out a loose sensor, ice, and weather unlike that of learning; then inspect"
              + " bolts, welds and foundation. After a repair, "
              + RELEARN
              + ".";
      case WARNING ->
          "The structure may have changed; warning since "
              + watch.since()
              + ". "
              + evidence
              + " It becomes an alarm at "
              + persistence.alarm()
              + "; wait for that before sending anyone.";
      default -> "No lasting change: " + evidence;
    };
  }

  /** What limits the finding; empty, or beginning with a space. */
  static String caveats(Reference reference, List<String> learned, List<String> used, Setup setup) {
    String cautious =
        " The limit is a cautious one, since only "
            + reference.size()
            + " recordings were learned.";
    return (reference.isCautious() ? cautious : "")
        + leftOut(" Left out as unfit now or of late: ", learned, used)
        + leftOut(
            " Left out until the next learning, as unfit in the last: ", setup.names(), learned);
  }

  private static String leftOut(String lead, List<String> all, List<String> kept) {
    List<String> others = all.stream().filter(channel -> !kept.contains(channel)).toList();
    return others.isEmpty() ? "" : lead + String.join(", ", others) + ".";
  }
}
