package io.windhover.monitor.structure;

import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.mechanics.BeamModel;
import io.windhover.mechanics.Tower;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;

/** Validates the structure section, and gives the frequencies of the tower that it describes. */
@Component
@NullMarked
public final class StructureCheck implements TurbineCheck {

  private static final int ELEMENTS = 30;
  private static final int MODES = 4;

  @Override
  public List<String> check(Turbine turbine) {
    return Tower.of(turbine).map(tower -> check(turbine, tower)).orElse(List.of());
  }

  private static List<String> check(Turbine turbine, Tower tower) {
    turbine.measurements().stream()
        .filter(measurement -> measurement.kind() == Measurement.Kind.STRUCTURE)
        .flatMap(measurement -> measurement.channels().stream())
        .forEach(tower::checkHeight);
    String frequencies =
        BeamModel.of(tower, ELEMENTS).modes(MODES).stream()
            .map(mode -> String.format(Locale.ROOT, "%.3f Hz", mode.frequency()))
            .collect(Collectors.joining(", "));
    return List.of(
        String.format(
            Locale.ROOT,
            "Tower: %.1f m and %.1f t, with %.1f t on top, on %s.",
            tower.height(),
            tower.mass() / 1000,
            tower.topMass() / 1000,
            tower.foundationStiffness().isPresent() ? "a foundation spring" : "a rigid foundation"),
        "Bending frequencies of the model: " + frequencies + ".");
  }
}
