package io.windhover.monitor.screening;

import io.windhover.api.settings.Settings;
import io.windhover.api.tag.Tag;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** One kind of vibration level with its two limits, in the unit of its tag. */
record Gauge(Tag tag, ToDoubleFunction<Levels> level, double warning, double alarm) {

  /** This gauge with whatever a section {@code {warning:, alarm:}} changes. */
  Gauge configuredBy(Settings section) {
    double newWarning = section.get("warning").or(warning).positive();
    double newAlarm = section.get("alarm").or(alarm).positive();
    if (newAlarm < newWarning) {
      throw section.error(
          "has its alarm limit "
              + newAlarm
              + " under its warning limit "
              + newWarning
              + "; set both");
    }
    return new Gauge(tag, level, newWarning, newAlarm);
  }

  /** The level of the axis that vibrates most. */
  double highest(List<Levels> axes) {
    return level.applyAsDouble(worst(axes));
  }

  String describe(List<Levels> axes) {
    return String.format(
        Locale.ROOT,
        "%.3g %s on %s (warning %.3g, alarm %.3g)",
        highest(axes),
        tag.unit(),
        worst(axes).channel(),
        warning,
        alarm);
  }

  private Levels worst(List<Levels> axes) {
    return axes.stream().max(Comparator.comparingDouble(level)).orElseThrow();
  }
}
