package io.windhover.monitor.localization;

import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.api.turbine.TurbineCheck;
import io.windhover.mechanics.BeamModel;
import io.windhover.mechanics.Eigenmodes;
import io.windhover.mechanics.LinearModel;
import io.windhover.mechanics.Substructures;
import io.windhover.mechanics.Tower;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Validates the structure section, and gives the frequencies of what it describes. */
@Component
public final class StructureCheck implements TurbineCheck {

  /** A beam's modes are those of one plane, so it has half as many. */
  private static final int BEAM_MODES = 4;

  @Override
  public List<String> check(Turbine turbine) {
    List<String> lines = new ArrayList<>();
    Tower.of(turbine).ifPresent(tower -> lines.addAll(describe(turbine, tower)));
    Substructures.of(turbine).ifPresent(model -> lines.addAll(describe(model)));
    return lines;
  }

  private static List<String> describe(Turbine turbine, Tower tower) {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "Tower: %.1f m and %.1f t, with %.1f t on top, on %s.",
            tower.height(),
            tower.mass() / 1000,
            tower.topMass() / 1000,
            tower.foundationStiffness().isPresent()
                ? "a foundation spring"
                : "a rigid foundation"));
    LinearModel beam = BeamModel.of(tower, ModelChoice.ELEMENTS).inParts();
    lines.add("Bending frequencies of the model: " + frequencies(beam, BEAM_MODES) + ".");
    turbine.measurements().stream()
        .filter(measurement -> measurement.kind() == Measurement.Kind.STRUCTURE)
        .forEach(
            measurement ->
                ModelChoice.offTheTower(tower, measurement)
                    .ifPresent(
                        problem ->
                            lines.add("Note on " + measurement.name() + ": " + problem + ".")));
    return lines;
  }

  private static List<String> describe(LinearModel model) {
    return List.of(
        String.format(
            Locale.ROOT,
            "Substructures: %d that can lose stiffness, on %d degrees of freedom.",
            model.stiffnesses().size(),
            model.degrees()),
        "Frequencies of the substructures together: " + frequencies(model, 2 * BEAM_MODES) + ".");
  }

  private static String frequencies(LinearModel model, int count) {
    Eigenmodes modes = model.modes();
    return IntStream.range(0, Math.min(count, modes.count()))
        .mapToObj(mode -> String.format(Locale.ROOT, "%.3f Hz", modes.frequency(mode)))
        .collect(Collectors.joining(", "));
  }
}
