package io.windhover.monitor.loads;

import io.windhover.api.monitor.Data;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.mechanics.Tower;
import io.windhover.mechanics.expansion.Probe;
import io.windhover.mechanics.expansion.TowerResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

/** Virtual stress against the truth, with a wrong model and noise, for docs/figures/tower.md. */
class LoadsBenchmark {

  private static final String SPOT = "{name: Mid, height: 44}";
  private static final String NOISE = "noise: 0.001, weather: {windSpeed: [7, 22]}";
  private static final int LEARNING = 22;
  private static final int RECORDINGS = 8;

  @Test
  void towerIsSofterThanDescribed() {
    study(
        "10 % softer",
        new Plant(NOISE + ", tower: {modulusFactor: 0.9, foundationFactor: 0.9}", 350e3));
  }

  @Test
  void topIsHeavierThanDescribed() {
    study("top 12 % heavier", new Plant(NOISE, 392e3));
  }

  private static void study(String name, Plant plant) {
    Turbine learner = Plant.described(List.of(Plant.ACCELEROMETERS), SPOT);
    Chain chain = Chain.whole(learner);
    for (int index = 0; index < LEARNING; index++) {
      chain.assess(Plant.seenBy(learner, plant.whole(index)));
    }
    List<Recording> recordings =
        IntStream.rangeClosed(1, RECORDINGS).mapToObj(each -> plant.whole(50 * each)).toList();
    Map<String, List<List<String>>> layouts = new LinkedHashMap<>();
    layouts.put("with gauges", List.of(Plant.ACCELEROMETERS, Plant.GAUGES));
    layouts.put("with inclinometers", List.of(Plant.ACCELEROMETERS, Plant.INCLINOMETERS));
    layouts.put("displacements", List.of(Plant.POSITIONS));
    layouts.put("accelerometers alone", List.of(Plant.ACCELEROMETERS));
    for (Data tuning : List.of(Data.EMPTY, chain.loads().state().data("tuning"))) {
      layouts.forEach(
          (label, sensors) -> {
            System.out.print(name + ", " + label + (tuning.isEmpty() ? ", untuned:" : ", tuned:"));
            print(Plant.described(sensors, SPOT), tuning, recordings);
          });
    }
  }

  /** At each height: the mean TRAC, and the error in the equivalent range over all recordings. */
  private static void print(Turbine turbine, Data tuning, List<Recording> recordings) {
    Layout layout = new Layout(turbine, turbine.measurements().get(0));
    Tower tower = layout.tower().orElseThrow();
    TowerResponse response = new Model(tower).response(tuning);
    List<Sensing> sensings =
        recordings.stream()
            .map(
                each ->
                    Sensing.of(new Gauges(layout, each, Set.of(), gauge -> 0), tower, response)
                        .orElseThrow())
            .toList();
    for (int height : Plant.HEIGHTS) {
      double trac = 0;
      double found = 0;
      double truth = 0;
      for (int index = 0; index < recordings.size(); index++) {
        Planar stress =
            sensings
                .get(index)
                .at(Probe.Kind.MOMENT, height)
                .times(1e6 * Sensing.stressPerMoment(tower, height));
        for (int azimuth : new int[] {0, 90}) {
          double[] gauge =
              recordings.get(index).signal(Plant.truthAt(height, azimuth)).orElseThrow().samples();
          trac += Math.pow(new PearsonsCorrelation().correlation(stress.along(azimuth), gauge), 2);
          found += fourthPowers(stress.along(azimuth));
          truth += fourthPowers(gauge);
        }
      }
      System.out.printf(
          Locale.ROOT,
          "  %d m %.3f %+.1f%%",
          height,
          trac / 2 / recordings.size(),
          100 * (Math.pow(found / truth, 0.25) - 1));
    }
    System.out.println();
  }

  private static double fourthPowers(double[] history) {
    Rating rating = Spot.all(Records.plain("factor: 1")).get(0).rating();
    return Tally.EMPTY.after(history, rating, 0, 1).counted().total(Rating.POWERS);
  }
}
