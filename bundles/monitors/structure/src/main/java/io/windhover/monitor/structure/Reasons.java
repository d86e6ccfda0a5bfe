package io.windhover.monitor.structure;

import io.windhover.api.monitor.Persistence;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.tag.Status;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The words beside the status, for someone who must decide on a trip. */
final class Reasons {

  static final String RELEARN = "set learning.from in turbine.yaml to the present time";

  private static final double ICING_CELSIUS = 3;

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

  static String finding(Trend trend, Persistence persistence) {
    Status status = trend.run().status();
    String evidence =
        String.format(
            Locale.ROOT,
            "%d of the last %d recordings were over the limit, and the latest is at %.2f times it.",
            trend.run().exceedances(),
            persistence.window(),
            trend.indices()[trend.indices().length - 1]);
    return switch (status) {
      case ALARM ->
          "The structure vibrates unlike its healthy state; alarm since "
              + trend.since()
              + ". "
              + evidence
              + " The change began about "
              + trend.onset()
              + ". Rule out a loose sensor and ice; then inspect bolts, welds and foundation."
              + " After a repair, "
              + RELEARN
              + ".";
      case WARNING ->
          "The structure may have changed; warning since "
              + trend.since()
              + ". "
              + evidence
              + " It becomes an alarm at "
              + persistence.alarm()
              + "; wait for that before sending anyone.";
      default -> "No lasting change: " + evidence;
    };
  }

  /** Empty, or beginning with a space. */
  static String ice(Status status, Conditions conditions) {
    return status.isAlarming()
            && conditions.get(Condition.TEMPERATURE).orElse(Double.NaN) <= ICING_CELSIUS
        ? " It is cold enough for ice on the rotor, which looks the same: see that the rotor is clear before sending anyone."
        : "";
  }

  static String unknownConditions(Conditions conditions, boolean canLearn) {
    StringJoiner values = new StringJoiner(", ");
    for (Condition condition : Condition.values()) {
      conditions
          .get(condition)
          .ifPresent(
              value ->
                  values.add(
                      String.format(
                          Locale.ROOT, "%s %.1f %s", condition.key(), value, condition.unit())));
    }
    return "The structure cannot be judged in conditions so unlike those it is known in: "
        + values
        + (canLearn
            ? ". They are learned once the recordings that follow have shown no change."
            : ". They cannot be learned now; if they are to last and the structure is sound, "
                + RELEARN
                + ".");
  }

  /** {@code shift} is the share by which all frequencies are higher than expected. */
  static String ambiguous(double shift, View view) {
    return String.format(
        Locale.ROOT,
        "Damage cannot be told from the season: all frequencies are about %.1f %% %s than expected,"
            + " as in a %s structure, and too little else has changed. %s",
        100 * Math.abs(shift),
        shift < 0 ? "lower" : "higher",
        shift < 0 ? "warmer" : "colder",
        view.conditions().contains(Condition.TEMPERATURE)
            ? "The method regression would tell them apart."
            : "Learning with the temperature among the conditions, or through a whole year, would tell them apart.");
  }

  /** What limits the finding; empty, or beginning with a space. */
  static String caveats(Reference reference, Baseline baseline, View used) {
    View learned = baseline.view();
    String cautious =
        " The limit is a cautious one, since only "
            + reference.size()
            + " recordings were learned.";
    return (reference.isCautious() ? cautious : "")
        + leftOut(" Left out as unfit now or of late: ", learned.channels(), used.channels())
        + leftOut(
            " Left out until the next learning, as unfit in the last: ",
            baseline.setup().orElseThrow().names(),
            learned.channels())
        + leftOut(" Less sensitive for want of: ", keys(learned), keys(used));
  }

  private static List<String> keys(View view) {
    return view.conditions().stream().map(Condition::key).toList();
  }

  private static String leftOut(String lead, List<String> all, List<String> kept) {
    List<String> others = all.stream().filter(channel -> !kept.contains(channel)).toList();
    return others.isEmpty() ? "" : lead + String.join(", ", others) + ".";
  }
}
