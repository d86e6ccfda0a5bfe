package io.windhover.monitor.loads;

import io.windhover.api.monitor.Data;
import io.windhover.mechanics.Segment;
import io.windhover.mechanics.Tower;
import io.windhover.mechanics.expansion.TowerResponse;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tower as last tuned by the localization monitor, or as described until then. */
final class Model {

  private static final String DESCRIPTION = "description";

  private final Tower described;
  private final long description;
  private Data tuning = Data.EMPTY;
  private @Nullable TowerResponse response;

  Model(Tower described) {
    this.described = described;
    description = figures(described).hashCode();
  }

  /** What to keep of the tuning. It outlasts relearning, but no change in the description. */
  Data tuning(Data saved, Optional<Data> shared) {
    Data latest = shared.map(factors -> factors.with(DESCRIPTION, description)).orElse(saved);
    return !latest.isEmpty() && latest.count(DESCRIPTION) == description ? latest : Data.EMPTY;
  }

  TowerResponse response(Data wanted) {
    if (response == null || !wanted.equals(tuning)) {
      response = new TowerResponse(wanted.isEmpty() ? described : tuned(wanted));
      tuning = wanted;
    }
    return response;
  }

  private Tower tuned(Data factors) {
    return described
        .withSomeInertia()
        .scaled(numbers(factors.data("stiffnesses")), numbers(factors.data("masses")));
  }

  private static Map<String, Double> numbers(Data data) {
    return data.names().stream().collect(Collectors.toMap(name -> name, data::number));
  }

  private static String figures(Tower tower) {
    StringJoiner all = new StringJoiner(" ");
    all.add(
        Figures.of(
            tower.topMass(), tower.topInertia(), tower.foundationStiffness().orElse(Double.NaN)));
    for (Segment segment : tower.segments()) {
      all.add(segment.name())
          .add(Figures.of(segment.length(), segment.modulus(), segment.density()))
          .add(Figures.of(segment.diameter().lower(), segment.diameter().upper()))
          .add(Figures.of(segment.wall().lower(), segment.wall().upper()));
    }
    return all.toString();
  }
}
