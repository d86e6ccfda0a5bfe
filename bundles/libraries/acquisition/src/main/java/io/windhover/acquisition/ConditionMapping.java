package io.windhover.acquisition;

import io.windhover.api.recording.Condition;
import io.windhover.api.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * Where a controller keeps one condition, and the way from its number to the condition's unit.
 *
 * <pre>{@code power: {<the source's keys>, scale: 0.1, offset: 0, unit: MW}}</pre>
 *
 * @param <S> a driver's address of a value, such as a node or a register
 */
public record ConditionMapping<S>(Condition condition, S source, DoubleUnaryOperator conversion) {

  /**
   * Reads each key of the section that is named after a condition. There may be none.
   *
   * @param source reads the driver's own keys of one entry
   */
  public static <S> List<ConditionMapping<S>> readAll(
      Settings section, Function<Settings, S> source) {
    List<ConditionMapping<S>> mappings = new ArrayList<>();
    for (Condition condition : Condition.values()) {
      Settings entry = section.get(condition.key());
      if (entry.isPresent()) {
        mappings.add(
            new ConditionMapping<>(condition, source.apply(entry), conversion(condition, entry)));
      }
    }
    return List.copyOf(mappings);
  }

  /** {@code raw * scale + offset}, converted; not finite if {@code raw} is not. */
  public double convert(double raw) {
    return conversion.applyAsDouble(raw);
  }

  private static DoubleUnaryOperator conversion(Condition condition, Settings entry) {
    double scale = entry.get("scale").or(1).number();
    if (scale == 0) {
      throw entry.get("scale").error("cannot be 0; leave it out to take the value as it is");
    }
    double offset = entry.get("offset").or(0).number();
    Settings unit = entry.get("unit");
    String known = String.join(", ", ConditionUnits.symbols(condition));
    return ConditionUnits.toOwnUnit(condition, unit.or(condition.unit()).text())
        .orElseThrow(() -> unit.error("is no unit of " + condition.key() + "; use one of " + known))
        .compose(raw -> raw * scale + offset);
  }
}
