package io.windhover.api.recording;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Mean operating conditions, any of which may be unknown. */
public final class Conditions {

  public static final Conditions NONE = new Conditions(new EnumMap<>(Condition.class));

  private final Map<Condition, Double> values;

  private Conditions(Map<Condition, Double> values) {
    this.values = values;
  }

  /** These conditions with one set. A value that cannot be, like NaN or -9999, makes it unknown. */
  public Conditions with(Condition condition, double value) {
    Map<Condition, Double> changed = new EnumMap<>(values);
    if (condition.canBe(value)) {
      changed.put(condition, value);
    } else {
      changed.remove(condition);
    }
    return new Conditions(changed);
  }

  public OptionalDouble get(Condition condition) {
    Double value = values.get(condition);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Conditions that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
