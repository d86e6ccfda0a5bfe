package io.windhover.simulation;

import static io.windhover.simulation.FaultSpec.plain;

import io.windhover.api.settings.Settings;
import io.windhover.mechanics.Tower;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A segment or the foundation loses so many percent of its stiffness. */
record StiffnessLoss(String place, double percent, Onset onset) implements Fault {

  private static final double MAX_PERCENT = 95;

  static StiffnessLoss read(Settings item, Tower tower) {
    Settings place = item.get("place");
    String name =
        find(place.text(), tower).orElseThrow(() -> place.error(unknown(place.text(), tower)));
    return new StiffnessLoss(name, item.get("loss").number(0.01, MAX_PERCENT), Onset.read(item));
  }

  /** Reads {@code place:percent@first+over}, of which the last two parts may be left out. */
  static StiffnessLoss parse(String text, Tower tower) {
    FaultSpec spec =
        new FaultSpec(
            text,
            "([^:]+):(\\d+(?:\\.\\d+)?)%?",
            "write place:percent@recording, such as S3:20@100, or part:fault:dB@recording, such as"
                + " GeneratorDE:innerRace:-10@100; add +50 to let it grow over 50 recordings");
    String place =
        find(spec.part(1), tower).orElseThrow(() -> spec.refusal(unknown(spec.part(1), tower)));
    double percent = Double.parseDouble(spec.part(2));
    if (percent <= 0 || percent > MAX_PERCENT) {
      throw spec.refusal("the loss must be above 0 and at most " + plain(MAX_PERCENT) + " %");
    }
    return new StiffnessLoss(place, percent, spec.onset());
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
    String since = onset.since(schedule);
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
}
