package io.windhover.simulation;

import io.windhover.api.settings.Settings;
import io.windhover.mechanics.Tower;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A segment or the foundation loses so many percent of its stiffness. */
record StiffnessLoss(String place, double percent, Onset onset) implements Fault {

  private static final double MAX_PERCENT = 95;
  private static final Pattern SPEC =
      Pattern.compile("([^:]+):(\\d+(?:\\.\\d+)?)%?(?:@(\\d{1,8})(?:\\+(\\d{1,8}))?)?");

  static StiffnessLoss read(Settings item, Tower tower) {
    Settings place = item.get("place");
    String name =
        find(place.text(), tower).orElseThrow(() -> place.error(unknown(place.text(), tower)));
    return new StiffnessLoss(name, item.get("loss").number(0.01, MAX_PERCENT), Onset.read(item));
  }

  /** Reads {@code place:percent@first+over}, of which the last two parts may be left out. */
  static StiffnessLoss parse(String spec, Tower tower) {
    Matcher parts = SPEC.matcher(spec.strip());
    if (!parts.matches()) {
      throw refusal(
          spec,
          "write place:percent@recording, such as S3:20@100, or S3:20@100+50 to let it grow over"
              + " 50 recordings");
    }
    String place =
        find(parts.group(1), tower)
            .orElseThrow(() -> refusal(spec, unknown(parts.group(1), tower)));
    double percent = Double.parseDouble(parts.group(2));
    if (percent <= 0 || percent > MAX_PERCENT) {
      throw refusal(spec, "the loss must be above 0 and at most " + plain(MAX_PERCENT) + " %");
    }
    Onset onset = new Onset(count(parts.group(3)), count(parts.group(4)));
    if (onset.first() < 1 || onset.over() < 1) {
      throw refusal(spec, "recordings are counted from 1");
    }
    return new StiffnessLoss(place, percent, onset);
  }

  /** The share of its stiffness that each damaged place has left; losses in one place compound. */
  static Map<String, Double> remaining(List<Fault> faults, int index) {
    Map<String, Double> factors = new HashMap<>();
    for (Fault fault : faults) {
      if (fault instanceof StiffnessLoss loss) {
        double lost = loss.percent / 100 * loss.onset.progress(index);
        factors.merge(loss.place, 1 - lost, (earlier, later) -> earlier * later);
      }
    }
    return factors;
  }

  @Override
  public String describe(int index, Schedule schedule) {
    String since =
        " since recording " + onset.first() + " (" + schedule.time(onset.first() - 1) + ")";
    return onset.progress(index) < 1
        ? place + " has been losing stiffness" + since + ", on its way to " + plain(percent) + " %"
        : place + " has lost " + plain(percent) + " % of its stiffness" + since;
  }

  private static Optional<String> find(String place, Tower tower) {
    return tower.places().stream().filter(place::equalsIgnoreCase).findFirst();
  }

  private static String unknown(String place, Tower tower) {
    return place.equalsIgnoreCase(Tower.FOUNDATION)
        ? "the foundation is rigid; give it a structure.foundation.rotationalStiffness to lose"
        : "the tower has no " + place + "; use one of " + String.join(", ", tower.places());
  }

  private static int count(@Nullable String digits) {
    return digits == null ? 1 : Integer.parseInt(digits);
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private static IllegalArgumentException refusal(String spec, String remedy) {
    return new IllegalArgumentException("fault \"" + spec + "\": " + remedy);
  }
}
